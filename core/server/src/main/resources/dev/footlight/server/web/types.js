/**
 * The values on the wire.
 * @typedef {[number, number]} Point
 * @typedef {{label?: string, points: (Point | null)[], names?: string[], hidden?: number[], edges?: Point[], triangles?: [number, number, number][], box?: [number, number, number, number]}} Shape
 * @typedef {{source: string, index: number, digest?: string}} FrameId
 * @typedef {FrameId & {room: string, count?: number, name?: string, path?: string, width: number, height: number, shapes: Shape[], image?: string, imageUrl?: string}} Frame
 * @typedef {FrameId & {x: number, y: number, shape?: number, point?: number, shouldBe?: Point}} Pin
 * @typedef {{id: string, width: number, height: number}} Picture
 * @typedef {{replyTo?: number, pin?: Pin, picture?: Picture}} Extras
 * @typedef {Extras & {room: string, seq: number, id: string, kind: string, from: string, at: string, text: string, deleted?: boolean}} Message
 * @typedef {{message: Message, resolved: boolean, replies: Message[], now?: FrameId, frameName?: string, framePath?: string, pointName?: string}} Thread
 * @typedef {Point | null | undefined} Place where a point is, if it is labelled
 * @typedef {{shape: number, point: number}} PointId
 * @typedef {PointId & {from: Place, to: Place, hidden?: boolean}} Move
 * @typedef {{kind: string, by: string, index?: number, shape?: number, moves?: Move[], indices?: number[]}} Deed what a step does
 * @typedef {Deed & {room: string, source: string, number: number, id: string}} Step
 * @typedef {{index: number, name: string, shape: number, score: number, kind: string, reason: string, points: {point: number, shouldBe?: Point}[]}} Suspect
 */
export {};
