// SPDX-License-Identifier: GPL-2.0-only
/* The commands that are a few lines each. */
#include "command.h"

#define MAX_WAIT_SECONDS	(24 * 60 * 60)

static void no_operands(int argc, char **argv)
{
	if (argc > 1)
		die_usage("%s takes no arguments", argv[0]);
}

void clear_command(struct target *target, int argc, char **argv)
{
	no_operands(argc, argv);
	target_print(target, true, "\f");
}

void show_command(struct target *target, int argc, char **argv)
{
	no_operands(argc, argv);
	target_show(target);
}

void wait_command(struct target *target, int argc, char **argv)
{
	int ms;

	if (argc != 2 || !parse_seconds(argv[1], MAX_WAIT_SECONDS, &ms))
		die_usage("wait takes a number of seconds, up to %d", MAX_WAIT_SECONDS);
	target_idle(target, -1, ms);
}

void font_command(struct target *target, int argc, char **argv)
{
	g_autofree char *text = NULL;
	struct font font;

	if (argc > 2 || (argc == 2 && looks_like_option(argv[1])))
		die_usage("font takes one size, name or file, as in: font 12x16");
	if (!lcd_glass_has_dots(&target->panel.glass))
		die("%s is a character panel, whose font is fixed; for large digits, use big",
		    target->name);
	if (argc == 1) {
		text = font_describe(&target->font);
		puts(text);
		return;
	}
	text = font_open(&font, &target->panel.glass, argv[1]);
	if (text)
		(font_is_size(argv[1]) ? die_usage : die)("%s", text);
	target->ops->set_font(target, &font);
}

/* contrast, backlight and color */
void knob_command(struct target *target, int argc, char **argv)
{
	const char *knob = argv[0];
	g_autofree char *value = target->ops->get(target, knob), *most = NULL;
	g_autofree char *wanted = g_strjoinv(" ", argv + 1);
	bool is_light = !strcmp(knob, "backlight"), on = !g_ascii_strcasecmp(wanted, "on");

	if (!value)
		die("%s is not wired for %s%s", target->name, knob,
		    strcmp(knob, "contrast") ? "" : "; turn the potentiometer on V0");
	if (argc == 1) {
		puts(value);
		return;
	}
	if (is_light && (on || !g_ascii_strcasecmp(wanted, "off"))) {
		target->ops->set(target, knob, on ? "255" : "0");
		return;
	}
	if (target->ops->set(target, knob, wanted))
		return;

	if (!strcmp(knob, "color"))
		die_usage("color is '%s'; use R G B, each from 0 to 255, or RRGGBB", wanted);
	most = is_light ? g_strdup("255, on or off") : target->ops->get(target, "max_contrast");
	die_usage("%s is '%s'; use 0 to %s", knob, wanted, most);
}
