// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl help, and each command's --help. */
#include "command/command.h"
#include "help.h"
#include "setting/table.h"

static const char introduction[] =
	"Usage: lcdctl [TARGET] COMMAND [\\; COMMAND]...\n"
	"Control a character LCD, or a small graphic LCD or OLED.\n"
	"\n"
	"TARGET says which display. Without it, lcdctl uses the first /dev/lcdN, or else\n"
	"the wiring in " CONFIG_PATH ".\n"
	"  --i2c BUS[:ADDRESS]       an I2C LCD or OLED; add --panel unless it is a 16x2\n"
	"  --panel NAME --pins LIST  a display on GPIO pins; LIST is like rs=20,e=21\n"
	"  --device PATH             a display of the kernel driver, such as /dev/lcd1\n"
	"  --config FILE             the display whose wiring is in FILE\n"
	"  --sim NAME                a simulated display, drawn in the terminal\n"
	"NAME is a size (20x4, 1602, 128x64), a chip (ssd1306) or a module (grove).\n"
	"\n"
	"Options and the target may go anywhere, but must come before print's text:\n"
	"  --set KEY=VALUE  a setting, such as rom=a02; 'lcdctl help settings' lists them\n"
	"  --hold           keep running until Ctrl-C, so that long lines keep scrolling\n"
	"  --png FILE       save the screen as a picture; - is standard output\n"
	"  --chip CHIP      the GPIO chip, if the pins are not on a Raspberry Pi's header\n"
	"  --help, --version\n"
	"\n"
	"Commands; 'lcdctl help COMMAND' tells more:\n";

static const char examples[] =
	"\n"
	"Examples:\n"
	"  lcdctl print -e 'Hello,\\nworld'\n"
	"  lcdctl --i2c 1:0x3f --panel 20x4 print Hello\n"
	"  lcdctl --i2c 1 --panel ssd1306 font Terminus16 \\; print Hello\n"
	"  lcdctl --sim 16x2 big 21°C\n"
	"  lcdctl --sim ssd1306 font 12x16 \\; print --at 2 --center 12:34\n"
	"  lcdctl --sim 128x64 --png screen.png test frame\n"
	"  date | lcdctl --panel 16x2 --pins rs=20,e=21,d4=6,d5=13,d6=19,d7=26 print\n";

static char *usage_of(const struct command *command)
{
	return g_strchomp(g_strjoin(" ", command->name, command->operands, NULL));
}

static void show_summary(void)
{
	fputs(introduction, stdout);
	for (const struct command *command = commands; command->name; command++)
		printf("  %-31s %s\n", usage_of(command), command->summary);
	fputs(examples, stdout);
}

static void show_setting(const struct setting *setting)
{
	const char *values = setting->type == TYPE_FLAG ? "yes|no" : setting->values;
	char *heading;

	if (!values)
		values = g_strjoinv("|", (char **)setting->words);
	heading = g_strconcat(setting->key, " = ", values, NULL);
	if (setting->group == GROUP_PIN)
		printf("  %-12s%s\n", heading, setting->help);
	else if (setting->usual)
		printf("  %s (default: %s)\n    %s\n", heading, setting->usual, setting->help);
	else
		printf("  %s\n    %s\n", heading, setting->help);
}

static void show_settings(void)
{
	static const char *const headings[] = {
		[GROUP_PLACE] = "The panel and where it is",
		[GROUP_PIN] = "Pins, as GPIO (BCM) numbers, or a backpack's bit numbers",
		[GROUP_ANY_PANEL] = "Any panel",
		[GROUP_CHARACTER] = "Character panels",
		[GROUP_GRAPHIC] = "Graphic panels",
	};

	for (enum setting_group group = 0; group < ARRAY_SIZE(headings); group++) {
		printf("%s:\n", headings[group]);
		for_each_setting(setting)
			if (setting->group == group)
				show_setting(setting);
		putchar('\n');
	}
	puts("Chips and modules for --panel and --sim; each brings its own defaults:");
	for (int i = 0; i < LCD_MODULES; i++)
		printf("  %s%s", lcd_modules[i].name,
		       i % 5 == 4 || i == LCD_MODULES - 1 ? "\n" : "");
}

/* With a NULL @topic, show the summary. */
void show_help(const char *topic)
{
	const struct command *command;

	if (!topic) {
		show_summary();
	} else if (!strcmp(topic, "settings")) {
		show_settings();
	} else {
		command = find_command(topic);
		printf("Usage: lcdctl [TARGET] %s\n%c%s.\n%s", usage_of(command),
		       g_ascii_toupper(*command->summary), command->summary + 1, command->details);
	}
}
