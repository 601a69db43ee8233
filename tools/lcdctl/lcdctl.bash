# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash completion for lcdctl. Commands, options, settings and modules come from its help.

# The built-in font's sizes, and the installed fonts. There are hundreds of full names such as
# Uni2-Terminus16, so those are offered only once $1, the word so far, is not empty.
_lcdctl_fonts() {
	local places place file

	echo {6,12,18,24}x{8,16,24,32}
	IFS=: read -ra places <<<"${XDG_DATA_DIRS:-/usr/local/share:/usr/share}"
	for place in "${places[@]}"; do
		for file in "$place"/{,kbd/}consolefonts/*.psf*; do
			[[ -e $file ]] || continue
			file=${file##*/}
			file=${file%.psf*}
			printf '%s\n' "${file#*-}" ${1:+"$file"}
		done
	done | sort -u
}

_lcdctl() {
	local lcdctl=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]}
	local previous=${COMP_WORDS[COMP_CWORD - 1]}
	local commands i word command='' words=''

	commands=$("$lcdctl" help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\).*/\1/p' | xargs)
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		# Bash splits font=12x16 into three words, and that font is not the command.
		[[ ${COMP_WORDS[i + 1]} != = ]] || continue
		[[ -n $command || " $commands " != *" $word "* ]] || command=$word
		[[ $word != '\;' ]] || command=''
	done

	case $command:$previous in
	*:--panel | *:--sim)
		words="$("$lcdctl" help settings | sed '1,/^Chips/d')
			8x1 16x1 16x2 16x4 20x2 20x4 40x2 40x4 128x64"
		;;
	*:--set | *:--pins) words=$("$lcdctl" help settings | awk '$2 == "=" { print $1 }') ;;
	*:--device) words=$(compgen -G '/dev/lcd[0-9]*') ;;
	*:--chip) words=$(compgen -G '/dev/gpiochip*') ;;
	*:--i2c) words=$(compgen -G '/dev/i2c-*' | sed 's/.*-//') ;;
	*:--config | *:--png) ;;
	*:=) [[ ${COMP_WORDS[COMP_CWORD - 2]} != ?(*,)font ]] || words=$(_lcdctl_fonts "$current") ;;
	font:font) words=$(_lcdctl_fonts "$current") ;;
	:*) words=$commands ;;
	help:*) words="$commands settings" ;;
	backlight:*) words='on off' ;;
	test:*) words='bits rows frame contrast rom' ;;
	raw:*) words='cmd data status read e1 e2' ;;
	esac
	[[ $current != -* ]] ||
		words=$("$lcdctl" help ${command:+"$command"} | grep -oE -- '--[a-z][a-z0-9-]+' | sort -u)
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

# Where it offers nothing, file names are completed.
complete -o default -F _lcdctl lcdctl
