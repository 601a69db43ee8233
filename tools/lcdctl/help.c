// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl help, and each command's --help. */
#include "help.h"
#include "setting/settings.h"

static const char introduction[] =
	"Usage: lcdctl [TARGET] COMMAND [\\; COMMAND]...\n"
	"Control a character LCD of the HD44780's family, or a graphic one of the ST7565R's.\n"
	"\n"
	"Targets (with none: /dev/lcdN, or else the wiring in " CONFIG_PATH "):\n"
	"  --device PATH             a panel of the kernel driver\n"
	"  --panel NAME --pins LIST  drive it through libgpiod; LIST is like rs=20,e=21\n"
	"  --i2c BUS[:ADDRESS]       drive a backpack; a 16x2 unless --panel says\n"
	"  --config FILE             either, with the wiring in FILE\n"
	"  --sim NAME                a simulated panel, drawn in the terminal\n"
	"NAME is a size such as 20x4 or 128x64, a chip, or a module such as c162.\n"
	"\n"
	"Options, which come before the command:\n"
	"  --chip CHIP      the GPIO chip, if it is not the Raspberry Pi's header\n"
	"  --set KEY=VALUE  a setting of the panel, such as rom=a02; see lcdctl(1)\n"
	"  --hold           keep the lines, and the panel refreshed, until interrupted\n"
	"  --png FILE       draw into FILE instead of the terminal; - is standard output\n"
	"  --help, --version\n"
	"\n"
	"Commands; 'lcdctl help COMMAND' tells more:\n";

static const char examples[] =
	"\n"
	"Examples:\n"
	"  lcdctl print -e 'Hello,\\nworld'\n"
	"  lcdctl --i2c 1:0x3f --panel 20x4 print Hello\n"
	"  lcdctl --sim c162 big 21°C\n"
	"  lcdctl --sim g12864e --png glass.png test frame\n"
	"  date | lcdctl --panel 16x2 --pins rs=20,e=21,d4=6,d5=13,d6=19,d7=26 print\n";

#define AREA_HELP \
	"  -a, --at ROW[,COLUMN]  its top left corner, counted from 1\n" \
	"  -w, --width N          the columns that it clears and uses; default: all from there\n"

static const struct topic {
	const char *name, *operands, *summary, *details;
} topics[] = {
	{ "print", "[-a] [-e] [-n] [TEXT]...", "show the text, or standard input",
	  "  -a, --append      continue at the cursor instead of replacing the screen\n"
	  "  -e, --escapes     read \\n, \\e, \\xHH, \\uHHHH and printf's other escapes in TEXT\n"
	  "  -n, --no-newline  add no newline after TEXT\n"
	  "After --, all is text.\n" },
	{ "big", "[OPTION]... TEXT", "show large digits, as in 12:34",
	  "A character panel has digits and : . - ° % C F; a graphic one has all text.\n"
	  AREA_HELP
	  "  -s, --size N           its height in rows, 2 to 4; default: the largest that fits\n"
	  "  -c, --center           put it in the middle of its width\n" },
	{ "bar", "[OPTION]... PERCENT", "show a bar, by default on the last row", AREA_HELP },
	{ "clear", "", "blank the screen", "" },
	{ "glyph", "N [FILE]", "define glyph 0 to 7",
	  "FILE, or standard input, has up to 8 rows of 5 dots: # is lit, and . is dark.\n"
	  "Byte N then shows it, as in: print -e '\\1'\n" },
	{ "image", "[OPTION]... FILE", "show a picture on a graphic panel",
	  "FILE, or - for standard input, is a PNG, JPEG, GIF, BMP, XBM, PBM, PGM or PPM.\n"
	  "It is fitted to the panel; a two-colour picture grows by whole factors only.\n"
	  "  -s, --scale N|fit  N dots to a pixel, so 1 is 1:1; or fit by any factor\n"
	  "  -t, --threshold N  light what is darker than N of 255, instead of dithering\n"
	  "  -i, --invert       swap lit and dark\n" },
	{ "contrast", "[N]", "print or set the contrast", "Higher is stronger.\n" },
	{ "backlight", "[N|on|off]", "print or set the light", "N is from 0 to 255.\n" },
	{ "color", "[R G B|#rrggbb]", "print or set the light's colour",
	  "R, G and B are from 0 to 255.\n" },
	{ "show", "", "draw the screen in the terminal", "" },
	{ "test", "[-s SECONDS] [NAME]", "show test patterns",
	  "NAME is bits, rows, frame, contrast or rom; without it, the first four run.\n"
	  "  -s, --seconds N  how long each stays\n" },
	{ "raw", "WORD...", "talk to the chip itself",
	  "The words are: cmd BYTE..., data BYTE..., status, read COUNT, e1, e2.\n" },
	{ "overlay", "", "print the config.txt lines for this wiring",
	  "It edits nothing. Give the wiring as for any other command.\n" },
	{ "doctor", "", "tell why the panel is blank", "" },
	{ "help", "[COMMAND]", "print this, or a command's options", "" },
};

/* A NULL @command is for all of them. */
void show_help(const char *command)
{
	if (!command)
		fputs(introduction, stdout);
	for (const struct topic *topic = topics; topic < topics + ARRAY_SIZE(topics); topic++) {
		g_autofree char *usage = g_strjoin(" ", topic->name, topic->operands, NULL);

		if (!command) {
			printf("  %-31s %s\n", usage, topic->summary);
		} else if (!strcmp(command, topic->name)) {
			printf("Usage: lcdctl [TARGET] %s\n%c%s.\n%s", g_strchomp(usage),
			       g_ascii_toupper(*topic->summary), topic->summary + 1,
			       topic->details);
			return;
		}
	}
	if (command)
		die_usage("there is no command '%s'", command);
	fputs(examples, stdout);
}
