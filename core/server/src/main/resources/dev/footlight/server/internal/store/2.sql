-- The path of a pin's frame. Not in frames, where reading it would mean reading past the image.
ALTER TABLE messages ADD COLUMN frame_path TEXT;
