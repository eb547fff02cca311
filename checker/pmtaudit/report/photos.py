"""Photos, read only from inside the submission's folder, and made small enough for a page."""

import base64
import io
import warnings
from dataclasses import dataclass

from PIL import Image, ImageOps

from pmtaudit.files.folders import Folder, inside
from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.language.problems import InputError, Location

FORMATS = ("JPEG", "PNG", "BMP", "GIF", "TIFF", "WEBP")
LONGEST_SIDE = 1200


@dataclass(frozen=True)
class Photo:
    """`uri` is None where the file cannot be used, and the report then says so."""

    name: str
    uri: str | None


def load_photo(folder: Folder, name: str) -> Photo:
    within = inside(name)
    if within is None:
        return Photo(name, None)
    stream = io.BytesIO()
    try:
        data = folder.read(within)
        enforce("photo-megabytes", len(data) / MEGABYTE, Location(name))
        with warnings.catch_warnings():
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            with Image.open(io.BytesIO(data), formats=FORMATS) as image:
                image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
                upright = ImageOps.exif_transpose(image).convert("RGBA")
        Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright).convert("RGB").save(
            stream, "JPEG", quality=85
        )
    except (InputError, OSError, ValueError, SyntaxError, Image.DecompressionBombError, Image.DecompressionBombWarning):
        return Photo(name, None)
    return Photo(name, f"data:image/jpeg;base64,{base64.b64encode(stream.getvalue()).decode()}")
