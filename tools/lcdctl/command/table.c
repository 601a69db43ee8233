// SPDX-License-Identifier: GPL-2.0-only
/* Every command, with its help. */
#include "command.h"

#define AREA_HELP \
	"  -a, --at ROW[,COLUMN]  its top left corner, counted from 1\n" \
	"  -w, --width N          how many columns to use; default: all from there\n"

const struct command commands[] = {
	{ "print", print_command, "[OPTION]... [TEXT]...", "show the text, or standard input",
	  "The text replaces the screen. A long line wraps, and may push others out.\n"
	  "      --clip             cut a long line off at the right edge\n"
	  "      --scroll           scroll a long line; without the driver, add --hold\n"
	  "  -w, --words            wrap or cut a long line between its words\n"
	  "      --at ROW[,COLUMN]  write there, counted from 1, and keep the other rows\n"
	  "  -c, --center           put each line in the middle of its row\n"
	  "  -r, --right            put each line at the right edge\n"
	  "  -a, --append           continue at the cursor instead of replacing the screen\n"
	  "  -e, --escapes          read \\n, \\e, \\xHH, \\uHHHH and printf's other escapes\n"
	  "  -n, --no-newline       add no newline after TEXT\n"
	  "Every word after -- is text, even if it looks like an option.\n" },
	{ "big", big_command, "[OPTION]... [TEXT]", "show large digits, as in 12:34",
	  "Without TEXT, big shows each line of standard input as it comes.\n"
	  "A character panel has digits and : . , + - ° % C F AM PM.\n"
	  "A graphic panel has all text.\n"
	  AREA_HELP
	  "  -s, --size N           its height, 2 to 4 rows; default: the largest that fits\n"
	  "  -c, --center           put it in the middle of its width\n" },
	{ "bar", bar_command, "[OPTION]... [PERCENT]", "show a bar, by default on the last row",
	  "Without PERCENT, bar shows each line of standard input as it comes.\n"
	  AREA_HELP
	  "  -t, --text             draw it in characters, even on a graphic panel\n" },
	{ "font", font_command, "[SIZE|NAME|FILE]", "print or set a graphic panel's font",
	  "SIZE, such as 12x16, is 6, 12, 18 or 24 dots by 8, 16, 24 or 32.\n"
	  "NAME is a font in /usr/share/consolefonts, such as Terminus16 or Hebrew-VGA16.\n"
	  "FILE is a PSF font, gzipped or not. To go back to the default: font 6x8\n" },
	{ "clear", clear_command, "", "blank the screen", "" },
	{ "glyph", glyph_command, "N [FILE]", "define your own character, 0 to 7",
	  "FILE, or standard input, has up to 8 rows of 5 dots: # is lit, and . is dark.\n"
	  "Byte N then shows the character, as in: print -e '\\1'\n" },
	{ "image", image_command, "[OPTION]... FILE", "show a picture on a graphic panel",
	  "FILE, or - for standard input, is a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM.\n"
	  "The picture is fitted to the panel. Pixel art and QR codes stay sharp.\n"
	  "  -a, --at ROW[,COLUMN]  put it there, at its own size, and keep the rest\n"
	  "  -s, --scale N|fit      draw N dots for each pixel, or fit by any factor\n"
	  "  -t, --threshold N      light what is darker than N of 255; do not dither\n"
	  "  -i, --invert           swap lit and dark\n" },
	{ "contrast", knob_command, "[N]", "print or set the contrast",
	  "A higher number gives a stronger contrast.\n" },
	{ "backlight", knob_command, "[N|on|off]", "print or set the light",
	  "N is from 0 to 255.\n" },
	{ "color", knob_command, "[R G B|RRGGBB]", "print or set the light's colour",
	  "R, G and B are from 0 to 255. RRGGBB is hexadecimal, as in: color ff8000\n" },
	{ "show", show_command, "", "draw the screen in the terminal", "" },
	{ "wait", wait_command, "SECONDS", "wait, and let long lines scroll meanwhile",
	  "Without the driver, a line scrolls only while lcdctl runs.\n" },
	{ "test", test_command, "[-s SECONDS] [NAME]", "show test patterns",
	  "NAME is bits, rows, frame, contrast or rom. Without NAME, the first four run.\n"
	  "  -s, --seconds N  how long each pattern stays\n" },
	{ "raw", raw_command, "WORD...", "send bytes straight to the panel's chip",
	  "The words are: cmd BYTE..., data BYTE..., status, read COUNT, e1, e2.\n" },
	{ "overlay", NULL, "[--udev]", "print the config.txt lines for this wiring",
	  "overlay edits no file. Give the wiring as for any other command.\n"
	  "  --udev  print a udev rule instead, for an I2C panel on any board\n" },
	{ "doctor", NULL, "", "tell why the panel is blank", "" },
	{ "help", NULL, "[COMMAND|settings]", "list the commands, or explain one", "" },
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
