"""Usage: seal.py SCRIPT FOLDER FILE...

Prints the service worker SCRIPT, with the digests of the page's files in front of it.
"""

import base64
import hashlib
import json
import sys
from pathlib import Path


def digest(data: bytes) -> str:
    """In the form that a request's `integrity` takes."""
    return "sha256-" + base64.b64encode(hashlib.sha256(data).digest()).decode()


def main() -> None:
    script, folder, *paths = map(Path, sys.argv[1:])
    files = json.dumps({path.relative_to(folder).as_posix(): digest(path.read_bytes())
                        for path in sorted(paths)}, indent=2)
    version = digest(files.encode() + script.read_bytes())
    print(f'self.version = "{version}";\nself.files = {files};\n\n{script.read_text()}', end="")


if __name__ == "__main__":
    main()
