"""Whether a picture is a watermark. Figures in a picture are never read."""

import io
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image

PALE = 0.72  # of white's brightness: lighter ink is a tint, and not print
MOST_PIXELS = 25_000_000  # a larger picture is not unpacked, and so is not known to be pale


def is_pale(picture: "Image", opacity: float = 1.0) -> bool:
    """Whether its darkest spot is pale, on white paper."""
    from PIL import Image

    if picture.width * picture.height > MOST_PIXELS:
        return False
    on_paper = Image.new("RGBA", picture.size, "white")
    on_paper.alpha_composite(picture.convert("RGBA"))
    darkest = next(level for level, count in enumerate(on_paper.convert("L").histogram()) if count) / 255
    return 1 - opacity * (1 - darkest) >= PALE


def is_pale_file(data: bytes) -> bool:
    from PIL import Image

    try:
        return is_pale(Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP")))
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return False
