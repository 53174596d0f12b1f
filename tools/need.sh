#!/bin/sh
# Usage: tools/need.sh THING...
# Installs each missing thing with the system's package manager, saying so first. Where it cannot,
# it prints the command to run and fails.
set -eu
python=${PYTHON:-python3}

has() { command -v "$1" >/dev/null 2>&1; }
has_header() { echo "#include <$1>" | cc -E - >/dev/null 2>&1; }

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
    apt-get:venv) echo python3-venv ;;
    apt-get:python-headers | apk:python-headers) echo python3-dev ;;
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

missing=
for thing; do is_present "$thing" || missing="$missing $thing"; done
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
if [ "$(id -u)" = 0 ] || [ $manager = brew ]; then
    sh -c "$install" && exit 0
elif has sudo && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
    sudo sh -c "$install" && exit 0
fi
echo "That could not be done from here. Run this as root, then try again: $install" >&2
exit 1
