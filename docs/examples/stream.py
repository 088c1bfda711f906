"""Streams images with points to a room: python3 stream.py INVITE_LINK NAME IMAGE..."""

import base64
import json
import sys
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.parse import parse_qsl, quote, urldefrag, urljoin
from urllib.request import Request, urlopen

if len(sys.argv) < 4 or not all(Path(image).is_file() for image in sys.argv[3:]):
    sys.exit("Give an invite link, a name, and image files that exist.")
link, name, *images = sys.argv[1:]
server, fragment = urldefrag(link)
keys = dict(parse_qsl(fragment))


def post(path: str, body: dict[str, Any], token: str = "") -> Any:
    headers = {"Content-Type": "application/json", "Authorization": f"Bearer {token}"}
    try:
        with urlopen(Request(urljoin(server, path), json.dumps(body).encode(), headers)) as answer:
            return json.load(answer)
    except HTTPError as refusal:
        sys.exit(json.load(refusal)["error"])
    except OSError as error:
        sys.exit(f"Nothing answers at {server}: {error}")


def landmarks(image: bytes) -> list[list[float]]:
    """Your model goes here."""
    return [[10, 10], [30, 10], [20, 25]]


# A name is claimed once. Next time, give the personal link that this prints.
token = keys.get("token") or post("api/join", {"invite": keys["invite"], "name": name})["token"]
room = quote(keys.get("room", "lobby"), safe="")
print(f"{server}#token={token}&room={room}")

for file in map(Path, images):
    image = file.read_bytes()
    shape = {"points": landmarks(image), "triangles": [[0, 1, 2]]}
    frame = {"name": file.name, "image": base64.b64encode(image).decode(), "shapes": [shape]}
    post(f"api/rooms/{room}/frames", frame, token)
