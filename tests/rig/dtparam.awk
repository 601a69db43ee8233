# SPDX-License-Identifier: GPL-2.0-only
#
# od -An -v -tu1 OVERLAY.dtbo | awk -f dtparam.awk [PARAMETER[=VALUE]]...
#
# Applies parameters as a Raspberry Pi's firmware does, and prints what the
# overlay then adds to a tree, as "NODE PROPERTY VALUE...". A reference is
# &LABEL for the base tree's nodes and &NAME for the overlay's. With the one
# argument "list" it prints the parameters' names.
#
# With LIVE=1 in the environment it does as the dtoverlay command does on a running
# Pi: a cell that refers to the base tree goes on doing so if its property is replaced.
#
# It knows only the kinds of override that dts/ uses, and fails on any other.

function die(message) {
	print "dtparam.awk: " message | "cat >&2"
	exit 1
}

function cell(at) {
	return ((byte[at] * 256 + byte[at + 1]) * 256 + byte[at + 2]) * 256 + byte[at + 3]
}

function string(at,	text) {
	for (text = ""; byte[at]; at++)
		text = text sprintf("%c", byte[at])
	return text
}

function padded(count) {
	return int((count + 3) / 4) * 4
}

# Nodes are numbered in the order of the file, so a parent precedes its children.
function read_tree(	at, node, property, tag) {
	node = 0
	for (at = cell(8); (tag = cell(at)) != 9; ) {
		at += 4
		if (tag == 1) {
			parent[++nodes] = node
			name[nodes] = string(at)
			path[nodes] = node ? path[node] "/" name[nodes] : ""
			node_at[path[nodes]] = node = nodes
			at += padded(length(name[node]) + 1)
		} else if (tag == 2) {
			node = parent[node]
		} else if (tag == 3) {
			property = string(cell(12) + cell(at + 4))
			start[node, property] = at + 8
			end[node, property] = at + 8 + cell(at)
			at += 8 + padded(cell(at))
		} else {
			die("this is no overlay")
		}
	}
}

# A cell is a number, &LABEL, or @NODE where it refers to one of this overlay's nodes.
function reference(node, property, offset,	place, number) {
	place = path[node] ":" property ":" offset
	number = cell(start[node, property] + offset)
	return place in label ? "&" label[place] : place in local ? "@" owner[number] : number
}

function read_references(	key, part, at, place) {
	for (key in start) {
		split(key, part, SUBSEP)
		place = path[part[1]]
		if (part[2] == "phandle") {
			owner[cell(start[key])] = part[1]
		} else if (place == "/__fixups__") {
			for (at = start[key]; at < end[key]; at += length(place) + 1)
				label[place = string(at)] = part[2]
		} else if (sub("^/__local_fixups__", "", place)) {
			for (at = start[key]; at < end[key]; at += 4)
				local[place ":" part[2] ":" cell(at)]
		}
	}
}

# No cell in these overlays is so large that it looks like text.
function read_values(	key, part, at, text) {
	for (key in start) {
		split(key, part, SUBSEP)
		if (path[part[1]] !~ "^/fragment@" || part[2] == "phandle")
			continue
		value[key] = ""
		if (byte[start[key]] >= 32 && byte[start[key]] < 127) {
			for (at = start[key]; at < end[key]; at += length(text) + 1)
				value[key] = value[key] " " (text = string(at))
		} else {
			for (at = 0; start[key] + at < end[key]; at += 4)
				value[key] = value[key] " " reference(part[1], part[2], at)
		}
	}
}

function integer(text,	number, i) {
	if (text ~ /^(on|off)$/)
		return text == "on"
	if (text ~ /^(0|[1-9][0-9]*)$/)
		return text + 0
	if (text !~ /^0x[0-9a-f]+$/)
		die(text " is no number")
	for (i = 3; i <= length(text); i++)
		number = number * 16 + index("123456789abcdef", substr(text, i, 1))
	return number
}

# SWITCHES is a run of +N (on), -N (off), =N (as the value) and !N (its opposite).
function switch_fragments(switches, set,	how, fragment) {
	while (match(switches, /^[-+=!][0-9]+/)) {
		how = substr(switches, 1, 1)
		fragment = "/fragment@" substr(switches, 2, RLENGTH - 1)
		switches = substr(switches, RLENGTH + 1)
		if (!(fragment in node_at))
			die("there is no " fragment)
		switched[node_at[fragment]] = how == "+" || how == (set ? "=" : "!")
	}
	if (switches != "")
		die("cannot switch " switches)
}

# reg also gives the unit address, and is never created.
function set_cell(node, property, offset, content,	cells, count, i) {
	if (property == "reg")
		sub(/@.*/, sprintf("@%x", content), name[node])
	if (property == "reg" && !((node, property) in value))
		return
	count = split(value[node, property], cells, " ")
	if (offset % 4 || offset / 4 >= count + !count)
		die(property " has no cell at " offset)
	cells[offset / 4 + 1] = content
	value[node, property] = ""
	for (i = 1; i in cells; i++)
		value[node, property] = value[node, property] " " cells[i]
}

# TABLE is like {off=1,=2}, where the entry with no key is for all other values.
function look_up(table, key,	entries, i, fallback) {
	for (i = split(substr(table, 2, length(table) - 2), entries, ","); i; i--) {
		if (index(entries[i], key "=") == 1)
			return substr(entries[i], length(key) + 2)
		if (entries[i] ~ /^=/)
			fallback = substr(entries[i], 2)
	}
	return fallback
}

# A parameter is a list of targets: a node, a string that says what to set, and
# a cell if the string ends in "=".
function apply(parameter, given,	at, first, node, what, property) {
	if (!((overrides, parameter) in start))
		die("there is no parameter " parameter)
	first = start[overrides, parameter]
	for (at = first; at < end[overrides, parameter]; ) {
		node = cell(at) ? owner[cell(at)] : 0
		property = what = string(at + 4)
		at += 4 + length(what) + 1
		sub(/[:?=].*/, "", property)
		what = substr(what, length(property) + 1)

		if (!node) {
			switch_fragments(property what, property what ~ /[=!]/ && integer(given))
		} else if (property !~ /^[a-z][-a-z0-9,]*$/) {
			die("cannot set " property what)
		} else if (property == "name") {
			name[node] = given
		} else if (what == "" || what ~ /^=./) {
			value[node, property] = " " (what == "" ? given : substr(what, 2))
		} else if (what == "?") {
			value[node, property] = ""
			if (!integer(given))
				delete value[node, property]
		} else if (what == "?=0") {
			delete value[node, property]
		} else if (what ~ /^:[0-9]+$/) {
			set_cell(node, property, substr(what, 2) + 0, integer(given))
		} else if (what ~ /^:[0-9]+=[0-9]+$/) {
			set_cell(node, property, substr(what, 2) + 0,
				 integer(substr(what, index(what, "=") + 1)))
		} else if (what ~ /^:[0-9]+[{].*[}]$/) {
			set_cell(node, property, substr(what, 2) + 0,
				 integer(look_up(substr(what, index(what, "{")), given)))
		} else if (what ~ /^:[0-9]+=$/) {
			set_cell(node, property, substr(what, 2) + 0,
				 reference(overrides, parameter, at - first))
			at += 4
		} else {
			die("cannot set " property what)
		}
	}
}

function replaced(old, new,	was, cells, count, i) {
	if (!ENVIRON["LIVE"] || old !~ /&/)
		return new
	split(old, was, " ")
	count = split(new, cells, " ")
	new = ""
	for (i = 1; i <= count; i++)
		new = new " " (was[i] ~ /^&/ ? was[i] : cells[i])
	return new
}

# In order, a fragment that is on goes into another node of the overlay, or into the tree.
function merge(	node, fragment, target, key, part, copy) {
	for (node = 1; node <= nodes; node++) {
		fragment = parent[node]
		if (fragment in shown)
			shown[node] = name[node]
		if (name[node] !~ /^__(overlay|dormant)__$/ || path[node] !~ "^/fragment@" ||
		    !(fragment in switched ? switched[fragment] : name[node] == "__overlay__"))
			continue
		target = substr(value[fragment, "target"] value[fragment, "target-path"], 2)
		if (!sub(/^@/, "", target)) {
			shown[node] = target
			continue
		}
		split("", copy)
		for (key in value)
			if (split(key, part, SUBSEP) && part[1] == node)
				copy[part[2]] = value[key]
		for (key in copy)
			value[target, key] = replaced((target, key) in value ? value[target, key] : "", copy[key])
	}
}

function print_tree(	key, part, text, node) {
	for (key in value) {
		split(key, part, SUBSEP)
		if (!(part[1] in shown))
			continue
		for (text = value[key]; match(text, / @[0-9]+/); ) {
			node = substr(text, RSTART + 2, RLENGTH - 2)
			if (!(node in shown))
				die(part[2] " refers to " name[node] ", which is left out")
			sub(/ @[0-9]+/, " \\&" name[node], text)
		}
		print shown[part[1]] " " part[2] text
	}
}

function print_parameters(	key, part) {
	for (key in start)
		if (split(key, part, SUBSEP) && part[1] == overrides)
			print part[2]
}

BEGIN {
	for (arguments = 1; arguments < ARGC; arguments++)
		argument[arguments] = ARGV[arguments]
	ARGC = 1
	bytes = 0
}

{
	for (field = 1; field <= NF; field++)
		byte[bytes++] = $field + 0
}

END {
	if (!bytes)
		exit 1
	read_tree()
	overrides = node_at["/__overrides__"]
	if (argument[1] == "list") {
		print_parameters()
		exit
	}
	read_references()
	read_values()
	for (n = 1; n < arguments; n++) {
		if ((equals = index(argument[n], "=")))
			apply(substr(argument[n], 1, equals - 1), substr(argument[n], equals + 1))
		else
			apply(argument[n], "on")
	}
	merge()
	print_tree()
}
