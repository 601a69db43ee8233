# SPDX-License-Identifier: GPL-2.0-only
#
# A reading of PSF files that shares nothing with the product's. It takes the bytes in decimal, and
# prints a line for each of some rows of 128 dots: the text, as printf escapes, and its rows of dots.

function number(from, count) {
	return count ? byte[from] + 256 * number(from + 1, count - 1) : 0
}

function read_code(value, more) {
	if (is_psf1)
		return number((at += 2) - 2, 2)
	value = byte[at++]
	if (value == 255)
		return 65535
	more = (value >= 192) + (value >= 224) + (value >= 240)
	if (more)
		value %= 2 ^ (6 - more)
	while (more--)
		value = value * 64 + byte[at++] % 64
	return value
}

{
	for (i = 1; i <= NF; i++)
		byte[size++] = $i
}

END {
	is_psf1 = byte[0] == 54
	start = is_psf1 ? 4 : number(8, 4)
	bitmaps = is_psf1 ? 256 * (1 + byte[2] % 2) : number(16, 4)
	height = is_psf1 ? byte[3] : number(24, 4)
	width = is_psf1 ? 8 : number(28, 4)
	stride = int((width + 7) / 8)

	at = start + bitmaps * stride * height
	for (bitmap = 0; bitmap < bitmaps; bitmap += code == 65535) {
		code = read_code()
		# Every fifth, but no blank, control, accent or invisible mark
		if (code <= 32 || code == 65535 || code >= 127 && code <= 160 ||
		    code >= 768 && code < 880 || code >= 8192 && code < 8208 || ++seen % 5)
			continue
		text = text sprintf("\\u%04x", code)
		for (y = 0; y < height; y++)
			for (x = 0; x < width; x++) {
				dots = byte[start + (bitmap * height + y) * stride + int(x / 8)]
				art[y] = art[y] (int(dots / 2 ^ (7 - x % 8)) % 2 ? "#" : ".")
			}
		if (length(art[0]) + width <= 128)
			continue
		for (y = 0; y < height; y++) {
			text = text " " art[y]
			art[y] = ""
		}
		print text
		text = ""
	}
}
