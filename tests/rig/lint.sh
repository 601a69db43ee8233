#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Style checks on everything, type checks on the product.
set -eu
# shellcheck source=tests/rig/lib.sh
. "${0%/*}/lib.sh"

source=$(tests/rig/source.sh)

# files PATTERN...
files() {
	for pattern; do
		find . -path ./build -prune -o -path ./.git -prune -o \
			-type f -name "$pattern" ! -name '*.mod.c' -print
	done | sed 's|^\./||' | sort
}

# checkpatch cannot parse GLib's declarations, so it gets a copy with plain ones.
without_glib() {
	while read -r file; do
		mkdir -p "build/lint/${file%/*}"
		sed -E 's/g_autoptr\((\w+)\) /struct \1 */; s/g_auto\(GStrv\) /char **/; s/g_autofree //
			s/([(\t]|^|, )(GdkPixbuf\w*|GString) \*/\1struct g */' "$file" >"build/lint/$file"
		echo "build/lint/$file"
	done
}

# checkpatch IGNORED-TYPES < FILE-NAMES
checkpatch() {
	xargs -n 8 -P "$(nproc)" perl "$source/scripts/checkpatch.pl" --strict --no-tree \
		--terse --no-summary --show-types --ignore "$1" -f
}

# User space lacks the kernel's helpers and has its libraries' names, and the
# test harness is built on macros that declare things.
user_space=ARRAY_SIZE,BIT_MACRO,CAMELCASE,PREFER_DEFINED_ATTRIBUTE_MACRO,STRCPY
harness=COMPLEX_MACRO,MACRO_ARG_PRECEDENCE,MACRO_ARG_REUSE,MULTISTATEMENT_MACRO_USE_DO_WHILE
# Tests write blanks at the ends of lines on purpose.
harness=$harness,QUOTED_WHITESPACE_BEFORE_NEWLINE

say "LINT    checkpatch"
status=0
files '*.[ch]' '*.dtso' '*.dtsi' | grep -E '^(kernel|dts)/' |
	grep -Ev 'compat.h|/spi.c|/link.h|/pages.h|/ssd1306.c' | checkpatch '' || status=1
# In these files, a macro stands for several rows of a table.
echo kernel/core/bus/link.h kernel/core/chip/pages.h kernel/core/chip/ssd1306.c |
	checkpatch COMPLEX_MACRO,MACRO_ARG_REUSE || status=1
# The table in spi.c uses only one column of the module list.
echo kernel/transport/spi.c | checkpatch MACRO_ARG_UNUSED || status=1
echo kernel/Kconfig | checkpatch '' || status=1
echo kernel/compat.h | checkpatch LINUX_VERSION_CODE,CONSTANT_COMPARISON || status=1
files '*.[ch]' | grep ^tools/ | grep -v 'setting/.*h$' | without_glib | checkpatch $user_space ||
	status=1
# The for_each macros in these headers declare the variable that they are given.
files '*.h' | grep ^tools/lcdctl/setting/ | without_glib |
	checkpatch $user_space,MACRO_ARG_PRECEDENCE,MACRO_ARG_REUSE || status=1
files '*.[ch]' '*.dtsi' | grep ^tests/ | without_glib | checkpatch $user_space,$harness || status=1
[ $status -eq 0 ]

say "LINT    shellcheck"
{ files '*.sh' '*.bash' dkms.conf '*.post*' '*.prerm' && echo tests/rig/init .ci/run; } |
	xargs shellcheck -x

say "LINT    flake8"
files '*.py' | xargs flake8 --max-line-length=100

say "LINT    awk"
for script in $(files '*.awk'); do
	# The first program ends the run, so the script is only parsed.
	! gawk --posix --lint=invalid -e 'BEGIN { exit } END { exit }' -f "$script" 2>&1 |
		grep . || exit
done

say "LINT    kernel-doc"
find kernel -name '*.[ch]' ! -name '*.mod.c' -exec "$source/scripts/kernel-doc" -none -Werror {} +

say "LINT    ABI"
# get_abi.pl only warns, and does not notice if a field that ABI/README asks for is missing.
! perl "$source/scripts/get_abi.pl" validate --dir Documentation/ABI 2>&1 | grep . || exit
awk -v RS= '!/\nDate:.*\nKernelVersion:.*\nContact:.*\nDescription:/ { print; bad = 1 }
	END { exit bad }' Documentation/ABI/testing/* || die "those entries of the ABI lack a field"

say "LINT    bindings"
for binding in $(files '*.yaml'); do
	yamllint -s -c "$source/Documentation/devicetree/bindings/.yamllint" "$binding"
done

STAGE=sparse tests/rig/modules.sh 6.1 arm64 . W=1 C=2 -j"$(nproc)"
