#!/bin/sh
# gfortran, but the joined kernels are compiled only once for each text and set of flags.
#
# `make test` builds the project in many ways, and most of each build's time goes into these files.
# They use no module from outside, so nothing else can change their objects. A compilation that
# printed anything is not kept, which is why -Werror need not be part of the key.
set -eu
cache=$(dirname "$0")/../build/kernels
source='' object='' modules='' flags='' before=''
for word; do
    case $before:$word in
    -o:*) object=$word ;;
    *:-J*) modules=${word#-J} ;;
    *:*/kernels*.f90) source=$word ;;
    *:-I* | *:-Werror | *:-DNDEBUG | *:-fdiagnostics*) ;;
    *) flags="$flags $word" ;;
    esac
    before=$word
done
[ -n "$source" ] && [ -n "$object" ] && [ -n "$modules" ] || exec gfortran "$@"
command -v sha256sum >/dev/null || exec gfortran "$@"

# The lines that start with # only say where the text came from.
key=$({ gfortran --version && echo "$flags" && grep -v '^# 1 "' "$source"; } | sha256sum)
kept=$cache/${key%% *}
if [ -d "$kept" ]; then
    cp "$kept"/*.mod "$modules"
    exec cp "$kept/object" "$object"
fi

mkdir -p "$cache"
new=$(mktemp -d "$cache/new.XXXXXX")
trap 'cat "$new/said" 2>/dev/null || true; rm -rf "$new"' EXIT
gfortran "$@" >"$new/said" 2>&1
if [ ! -s "$new/said" ]; then
    cp "$modules"/*.mod "$new"
    cp "$object" "$new/object"
    mv -T "$new" "$kept" 2>/dev/null || true # another build may have come first
fi
