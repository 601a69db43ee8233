// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl help, and each command's --help. */
#include "command/command.h"
#include "help.h"
#include "setting/table.h"

static const char introduction[] =
	"Usage: lcdctl [TARGET] COMMAND [\\; COMMAND]...\n"
	"Control a character LCD, or a small graphic LCD or OLED.\n"
	"\n"
	"Targets (with none: /dev/lcdN, or else the wiring in " CONFIG_PATH "):\n"
	"  --device PATH             a panel of the kernel driver\n"
	"  --panel NAME --pins LIST  drive it through libgpiod; LIST is like rs=20,e=21\n"
	"  --i2c BUS[:ADDRESS]       drive it over I2C; a 16x2 backpack unless --panel says\n"
	"  --config FILE             either, with the wiring in FILE\n"
	"  --sim NAME                a simulated panel, drawn in the terminal\n"
	"NAME is a size such as 20x4, 1602 or 128x64, or a chip or module such as ssd1306.\n"
	"\n"
	"Options, which like the target may stand anywhere but in print's text:\n"
	"  --chip CHIP      the GPIO chip, if it is not the Raspberry Pi's header\n"
	"  --set KEY=VALUE  such as rom=a02; 'lcdctl help settings' lists them\n"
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
		[GROUP_PIN] = "Pins, by GPIO number or by a backpack's bit",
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
	puts("Chips and modules, which change the defaults to their own:");
	for (int i = 0; i < LCD_MODULES; i++)
		printf("  %s%s", lcd_modules[i].name,
		       i % 6 == 5 || i == LCD_MODULES - 1 ? "\n" : "");
}

/* A NULL @topic is the summary. */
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
