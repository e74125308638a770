"""Packs the Python package as a wheel and as a source archive.

`make wheel` runs this as a program, with the extension already linked. It is also the build backend
that pip calls (PEP 517). In a checkout it then has make do the work, and in the source archive it
compiles the extension itself. It uses only the standard library, and the archive carries the
headers that the C++ includes, so that installing takes a compiler and no network.

All begin from a tree: the files of the source archive, by name.
"""

from __future__ import annotations

import argparse
import base64
import gzip
import hashlib
import io
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from email.parser import BytesHeaderParser
from pathlib import Path

Tree = dict[str, bytes]
HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
IN_CHECKOUT = (HERE / "extension.w").exists()

# The libraries that are compiled in: their headers, and the Debian package that has their licence.
BUNDLED = {"fmt": ("fmt", "libfmt-dev"), "xxhash": ("xxhash.h", "libxxhash-dev"),
           "robin-map": ("tsl", "robin-map-dev"), "pybind11": ("pybind11", "pybind11-dev"),
           "nlohmann-json": ("nlohmann", "nlohmann-json3-dev")}
# pybind11 looks inside the interpreter. These are its first versions to support each Python, by its
# changelog. If the one at hand is older, or the Python is newer than all, pip is asked for one.
PYBIND11_FOR = {(3, 11): (2, 10), (3, 12): (2, 11), (3, 13): (2, 13), (3, 14): (3, 0)}
FLAGS = ["-std=c++20", "-O2", "-pthread", "-fPIC", "-fvisibility=hidden", "-DFMT_HEADER_ONLY",
         "-DXXH_INLINE_ALL=", "-DXXH_DISPATCH_DISABLE_REPLACE"]
PYPROJECT = b"""[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]
"""
METADATA = """Metadata-Version: 2.2
Name: cubeweb
Version: {}
Summary: Solve, scramble and draw Rubik's cubes
Requires-Python: >=3.9
Classifier: Typing :: Typed
Description-Content-Type: text/markdown

"""


def files_in(path: Path, name: str) -> Tree:
    """A file, or all that a folder holds, under a new name."""
    if path.is_file():
        return {name: path.read_bytes()}
    return {f"{name}/{file.relative_to(path).as_posix()}": file.read_bytes()
            for file in sorted(path.rglob("*")) if file.is_file() and file.suffix != ".pyc"}


def folders() -> tuple[Path, Path]:
    """Where the libraries' headers are, and their licences."""
    return (Path(os.environ.get("HEADER_DIR") or "/usr/include"),
            Path(os.environ.get("LICENCE_DIR") or "/usr/share/doc"))


def gathered(made: list[Path]) -> Tree:
    """The tree, from a checkout and what make has made in it: the C++, and the stubs."""
    headers, licences = folders()
    [version] = re.findall(r'version\(\) { return "(.*)"',
                           (ROOT / "web/library/library.w").read_text())
    manual = (ROOT / "doc" / "python.md").read_bytes()
    tree = {"pyproject.toml": PYPROJECT, "PKG-INFO": METADATA.format(version).encode() + manual,
            **files_in(HERE / "backend.py", "backend.py"), **files_in(HERE / "cubeweb", "cubeweb"),
            **{f"{'cubeweb' if file.suffix == '.pyi' else 'src'}/{file.name}": file.read_bytes()
               for file in made}}
    for library, (header, package) in BUNDLED.items():
        for path, name, variable in [
                (headers / header, f"include/{header}", "HEADER_DIR"),
                (licences / package / "copyright", f"licenses/{library}", "LICENCE_DIR")]:
            if not path.exists():
                sys.exit(f"cannot bundle {library} without {path}: install {package}, "
                         f"or set {variable}")
            tree.update(files_in(path, f"third_party/{name}"))
    tree["third_party/include/xxh_x86dispatch.h"] = (
        b"// Hides the system's header of this name, which belongs to the shared xxHash.\n")
    return tree


def unpacked() -> Tree:
    """The tree, from an unpacked source archive."""
    tree: Tree = {}
    for name in ["pyproject.toml", "PKG-INFO", "backend.py", "cubeweb", "src", "third_party"]:
        if not (HERE / name).exists():
            sys.exit(f"cubeweb's source archive is incomplete: {name} is missing")
        tree.update(files_in(HERE / name, name))
    return tree


def release(tree: Tree) -> str:
    return f"cubeweb-{BytesHeaderParser().parsebytes(tree['PKG-INFO'])['Version']}"


def date() -> int:
    """Of every file, so that the same sources give the same bytes. Zip's dates begin in 1980."""
    return max(int(os.environ.get("SOURCE_DATE_EPOCH") or 0), 315532800)


def metadata(tree: Tree) -> Tree:
    info = release(tree) + ".dist-info"
    return {f"{info}/METADATA": tree["PKG-INFO"],
            **{name.replace("third_party", info, 1): data for name, data in tree.items()
               if name.startswith("third_party/licenses/")}}


def wheel_tag(portable: bool) -> str:
    """A portable extension needs of Linux only a C library as new as this one (PEP 600)."""
    python = "cp{}{}".format(*sys.version_info)
    system = sysconfig.get_platform().replace("-", "_").replace(".", "_")
    library, version = platform.libc_ver()
    if portable and library == "glibc":
        system = system.replace("linux", "manylinux_{}_{}".format(*version.split(".")), 1)
    return f"{python}-{python}{sys.abiflags}-{system}"


def write_wheel(tree: Tree, extension: Path, tag: str, folder: Path) -> str:
    info = release(tree) + ".dist-info"
    files = {name: data for name, data in tree.items() if name.startswith("cubeweb/")}
    files["cubeweb/_core" + sysconfig.get_config_vars()["EXT_SUFFIX"]] = extension.read_bytes()
    files.update(metadata(tree))
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: cubeweb\nRoot-Is-Purelib: false\nTag: {tag}\n".encode())
    record = ""
    for name, data in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
        record += f"{name},sha256={digest},{len(data)}\n"
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    path = folder / f"{release(tree)}-{tag}.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, time.gmtime(date())[:6])
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return path.name


def write_sdist(tree: Tree, folder: Path) -> str:
    top = release(tree)
    path = folder / f"{top}.tar.gz"
    plain = io.BytesIO()
    with tarfile.open(fileobj=plain, mode="w", format=tarfile.PAX_FORMAT) as archive:
        for name, data in sorted(tree.items()):
            entry = tarfile.TarInfo(f"{top}/{name}")
            entry.size, entry.mtime = len(data), date()
            archive.addfile(entry, io.BytesIO(data))
    path.write_bytes(gzip.compress(plain.getvalue(), compresslevel=6, mtime=date()))
    return path.name


def run(command: list[str], complaint: str, source: str = "") -> None:
    try:
        done = subprocess.run(command, cwd=HERE, input=source, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, errors="replace")
    except OSError as error:
        sys.exit(f"cannot run {command[0]}: {error.strerror}\n{complaint}")
    if done.returncode != 0:
        sys.exit(f"{shlex.join(command)}\n{done.stdout}\n{complaint}")


def compiler() -> list[str]:
    """The command that compiles, once it is known that nothing is missing."""
    if os.name != "posix":
        sys.exit("cubeweb needs a POSIX system; on Windows, install it under WSL")
    python = sysconfig.get_path("include")
    if not Path(python, "Python.h").exists():
        sys.exit(f"cubeweb needs Python's headers, and there is no Python.h in {python}. "
                 "On Debian or Ubuntu, install python3-dev.")
    included = [*newer_pybind11(), "third_party/include", python]
    command = [*shlex.split(os.environ.get("CXX") or "c++"), *FLAGS,
               *(f"-I{each}" for each in included), *shlex.split(os.environ.get("CXXFLAGS", ""))]
    run([*command, "-fsyntax-only", "-x", "c++", "-"],
        "cubeweb needs a C++20 compiler, such as g++ 12 or later. "
        "Install one (on Debian or Ubuntu, g++), or name it in the variable CXX.",
        "#include <bit>\nstatic_assert(std::popcount(7U) == 3);\n")
    return command


def compile_extension(folder: Path) -> Path:
    command = compiler()
    objects = {str(folder / f"{source.stem}.o"): f"src/{source.name}"
               for source in sorted(HERE.glob("src/*.cpp"))}

    def compile_one(target: str) -> None:
        run([*command, "-c", objects[target], "-o", target],
            f"cubeweb's {objects[target]} did not compile; it is known to with g++ 12.")

    with ThreadPoolExecutor(int(os.environ.get("JOBS") or min(os.cpu_count() or 1, 8))) as pool:
        list(pool.map(compile_one, objects))
    extension = folder / "_core.so"
    loose = ["-undefined", "dynamic_lookup"] if sys.platform == "darwin" else []
    run([*command, "-shared", *loose, *shlex.split(os.environ.get("LDFLAGS", "")), *objects,
         "-o", str(extension)], "cubeweb's extension did not link.")
    return extension


def require_packages() -> None:
    """Names, in one line, all that a checkout lacks."""
    needs = {"make": shutil.which("make"),
             "g++": shutil.which(shlex.split(os.environ.get("CXX") or "g++")[0]),
             "texlive-binaries": (shutil.which("ctangle")
                                  or (ROOT / "generated/pretangled").exists()),
             "python3-dev": Path(sysconfig.get_path("include"), "Python.h").exists(),
             **{package: (folders()[0] / header).exists() for header, package in BUNDLED.values()}}
    if missing := " ".join(package for package, found in needs.items() if not found):
        sys.exit("cubeweb needs these Debian packages, or their equivalents: "
                 f"apt install {missing}")


def made_by_make(pattern: str, folder: str) -> str:
    """Has the checkout make both archives, and hands over one."""
    require_packages()
    flags = [os.environ.get("CPPFLAGS", ""),
             *(f"-I{shlex.quote(each)}" for each in newer_pybind11())]
    run(["make", "-C", str(ROOT), "wheel", f"PYTHON={shlex.quote(sys.executable)}",
         "CPPFLAGS=" + " ".join(flags)], "cubeweb did not build; it is known to with g++ 12.")
    [archive] = (ROOT / os.environ.get("BUILD", "build")).glob(pattern)
    return Path(shutil.copy(archive, folder)).name


def newer_pybind11() -> list[str]:
    return [__import__("pybind11").get_include() for _ in get_requires_for_build_wheel()]


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    included = folders()[0] if IN_CHECKOUT else HERE / "third_party/include"
    header = included / "pybind11/detail/common.h"
    text = header.read_text() if header.exists() else ""
    version = tuple(map(int, re.findall(r"#define PYBIND11_VERSION_M..OR (\d+)", text)))
    needed = PYBIND11_FOR.get(max(sys.version_info[:2], (3, 11)))
    return [] if needed and (not version or version >= needed) else ["pybind11>=3"]


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: object = None) -> str:
    if IN_CHECKOUT:
        require_packages()
    tree = gathered([]) if IN_CHECKOUT else unpacked()
    for name, data in metadata(tree).items():
        path = Path(metadata_directory, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    return release(tree) + ".dist-info"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: str | None = None) -> str:
    if IN_CHECKOUT:
        return made_by_make("cubeweb-*.whl", wheel_directory)
    tree = unpacked()
    with tempfile.TemporaryDirectory(prefix="cubeweb-") as folder:
        extension = compile_extension(Path(folder))
        return write_wheel(tree, extension, wheel_tag(portable=False), Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    if IN_CHECKOUT:
        return made_by_make("sdist/cubeweb-*.tar.gz", sdist_directory)
    return write_sdist(unpacked(), Path(sdist_directory))


def main() -> None:
    parser = argparse.ArgumentParser(description="Writes the wheel and the source archive.")
    for name in ["extension", "build"]:
        parser.add_argument(f"--{name}", type=Path, required=True)
    parser.add_argument("sources", type=Path, nargs="+")
    given = parser.parse_args()
    tree = gathered(given.sources)
    wheel = write_wheel(tree, given.extension, wheel_tag(portable=True), given.build)
    print("wrote  ", given.build / wheel)
    folder = given.build / "sdist"
    folder.mkdir(exist_ok=True)
    print("wrote  ", folder / write_sdist(tree, folder))


if __name__ == "__main__":
    main()
