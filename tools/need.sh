#!/bin/sh
# Usage: tools/need.sh THING...
# Installs each missing thing with the system's package manager, saying so first, and confirms that
# it is then there. Where it cannot, it prints the command to run and fails.
set -eu
python=${PYTHON:-python3}

has() { command -v "$1" >/dev/null 2>&1; }
has_header() { echo "#include <$1>" | cc -E -DMATHLIB_STANDALONE - >/dev/null 2>&1; }
versioned_python() { "$python" -c 'import sys; print("python%d.%d" % sys.version_info[:2])'; }

is_present() {
    case $1 in
    venv) "$python" -c 'import ensurepip' 2>/dev/null ;;
    python-headers) test -f "$("$python" -c 'import sysconfig as s; print(s.get_path("include"))')/Python.h" ;;
    rmath) has_header Rmath.h ;;
    gsl) has_header gsl/gsl_cdf.h ;;
    flang) has flang-new-19 ;;
    *) has "$1" ;;
    esac
}

package_for() {
    case $manager:$1 in
    apt-get:venv) echo "$(versioned_python)-venv" ;;
    apt-get:python-headers) echo "$(versioned_python)-dev" ;;
    apk:python-headers) echo python3-dev ;;
    *:python-headers) echo python3-devel ;;
    apt-get:rmath) echo r-mathlib ;;
    dnf:rmath) echo libRmath-devel ;;
    apt-get:gsl) echo libgsl-dev ;;
    dnf:gsl | zypper:gsl) echo gsl-devel ;;
    apt-get:flang) echo flang-19 ;;
    apt-get:aarch64-linux-gnu-gfortran) echo gfortran-aarch64-linux-gnu ;;
    apt-get:qemu-aarch64) echo qemu-user ;;
    dnf:gfortran) echo gcc-gfortran ;;
    zypper:gfortran | pacman:gfortran) echo gcc-fortran ;;
    brew:gfortran) echo gcc ;;
    *) echo "$1" ;;
    esac
}

missing_of() { for thing; do is_present "$thing" || printf ' %s' "$thing"; done; }

as_root() {
    if [ "$(id -u)" = 0 ] || [ "$manager" = brew ]; then
        sh -c "$1"
    else
        has sudo && { [ -t 0 ] || sudo -n true 2>/dev/null; } && sudo sh -c "$1"
    fi
}

case " $* " in *" venv "* | *" python-headers "*)
    has "$python" || {
        echo "There is no $python here. Install it, or set PYTHON to another." >&2
        exit 1
    }
    ;;
esac

missing=$(missing_of "$@")
[ -n "$missing" ] || exit 0

for manager in apt-get dnf zypper pacman apk brew none; do has $manager && break; done
case $manager in
apt-get) install="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y" ;;
dnf | zypper) install="$manager install -y" ;;
pacman) install="pacman -S --noconfirm" ;;
apk) install="apk add" ;;
brew) install="brew install" ;;
none)
    echo "Missing:$missing. No package manager that I know is here; install it and try again." >&2
    exit 1
    ;;
esac
for thing in $missing; do install="$install $(package_for "$thing")"; done

echo "Missing:$missing. Installing with: $install"
as_root "$install" || {
    echo "That could not be done from here. Run this as root, then try again: $install" >&2
    exit 1
}

missing=$(missing_of "$@")
[ -n "$missing" ] || exit 0
echo "Still missing after that:$missing. Install it another way, then try again." >&2
case $missing in *venv* | *python-headers*)
    echo "$(command -v "$python") may not be the system's own Python: set PYTHON to one that is." >&2
    ;;
esac
exit 1
