"""How the walk-throughs are written, so that a test can follow one."""

import re

# A label in bold, with what to enter if code follows in that sentence; or what the page then shows, in italics.
ACTION = re.compile(r"\*\*(?P<label>.+?)\*\*(?:[^*`.。]*`(?P<entry>.+?)`)?|\*(?P<shown>.+?)\*")
