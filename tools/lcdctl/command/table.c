// SPDX-License-Identifier: GPL-2.0-only
/* Every command, with its help. */
#include "command.h"

#define AREA_HELP \
	"  -a, --at ROW[,COLUMN]  its top left corner, counted from 1\n" \
	"  -w, --width N          the columns that it clears and uses; default: all from there\n"

const struct command commands[] = {
	{ "print", print_command, "[OPTION]... [TEXT]...", "show the text, or standard input",
	  "  -a, --append      continue at the cursor instead of replacing the screen\n"
	  "  -e, --escapes     read \\n, \\e, \\xHH, \\uHHHH and printf's other escapes in TEXT\n"
	  "  -n, --no-newline  add no newline after TEXT\n"
	  "  -c, --center      put each line in the middle of its row\n"
	  "  -r, --right       put each line at the right edge\n"
	  "  -w, --words       break a long line between its words\n"
	  "After --, all is text.\n" },
	{ "big", big_command, "[OPTION]... TEXT", "show large digits, as in 12:34",
	  "A character panel has digits and : . , + - ° % C F AM PM; a graphic one, all text.\n"
	  AREA_HELP
	  "  -s, --size N           its height in rows, 2 to 4; default: the largest that fits\n"
	  "  -c, --center           put it in the middle of its width\n" },
	{ "bar", bar_command, "[OPTION]... PERCENT", "show a bar, by default on the last row",
	  AREA_HELP
	  "  -t, --text             draw it in characters, even on a graphic panel\n" },
	{ "clear", clear_command, "", "blank the screen", "" },
	{ "glyph", glyph_command, "N [FILE]", "define glyph 0 to 7",
	  "FILE, or standard input, has up to 8 rows of 5 dots: # is lit, and . is dark.\n"
	  "Byte N then shows it, as in: print -e '\\1'\n" },
	{ "image", image_command, "[OPTION]... FILE", "show a picture on a graphic panel",
	  "FILE, or - for standard input, is a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM.\n"
	  "It is fitted to the panel; a two-colour picture grows by whole factors only.\n"
	  "  -s, --scale N|fit  N dots to a pixel, so 1 is 1:1; or fit by any factor\n"
	  "  -t, --threshold N  light what is darker than N of 255, instead of dithering\n"
	  "  -i, --invert       swap lit and dark\n" },
	{ "contrast", knob_command, "[N]", "print or set the contrast",
	  "Higher is stronger.\n" },
	{ "backlight", knob_command, "[N|on|off]", "print or set the light",
	  "N is from 0 to 255.\n" },
	{ "color", knob_command, "[R G B|RRGGBB]", "print or set the light's colour",
	  "R, G and B are from 0 to 255. RRGGBB is hexadecimal, as in: color ff8000\n" },
	{ "show", show_command, "", "draw the screen in the terminal", "" },
	{ "wait", wait_command, "SECONDS", "keep the panel going for a while",
	  "Without the driver, that is what lets a marquee scroll.\n" },
	{ "test", test_command, "[-s SECONDS] [NAME]", "show test patterns",
	  "NAME is bits, rows, frame, contrast or rom; without it, the first four run.\n"
	  "  -s, --seconds N  how long each stays\n" },
	{ "raw", raw_command, "WORD...", "talk to the chip itself",
	  "The words are: cmd BYTE..., data BYTE..., status, read COUNT, e1, e2.\n" },
	{ "overlay", NULL, "[--udev]", "print the config.txt lines for this wiring",
	  "It edits nothing. Give the wiring as for any other command.\n"
	  "  --udev  print a udev rule instead, for an I2C panel on any board\n" },
	{ "doctor", NULL, "", "tell why the panel is blank", "" },
	{ "help", NULL, "[COMMAND|settings]", "print this, or more about one thing", "" },
	{}
};

const struct command *find_command(const char *name)
{
	struct guess guess = { .typed = name };

	for (const struct command *command = commands; command->name; command++) {
		if (!strcmp(command->name, name))
			return command;
		guess_consider(&guess, command->name);
	}
	die_usage("there is no command '%s'%s", name, guess_hint(&guess, ""));
}
