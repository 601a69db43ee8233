// SPDX-License-Identifier: GPL-2.0-only
/* The commands that are a few lines each. */
#include <getopt.h>
#include <unistd.h>

#include "../sim/glass.h"
#include "encoding.h"
#include "lcdctl.h"

void target_print(struct target *target, bool append, const char *text)
{
	target->ops->begin(target, append);
	target->ops->write(target, text, strlen(text));
	target->ops->end(target);
}

void target_show(struct target *target)
{
	struct sim sim;

	target->ops->look(target, &sim);
	if (target->png)
		png_save(&sim, target->png);
	else
		sim_draw(&sim, stdout);
	target->drawn = true;
}

static void no_operands(int argc, char **argv)
{
	if (argc > 1)
		die_usage("%s takes no arguments", argv[0]);
}

/* Each piece shows as it comes. The screen is left alone until the input proves readable. */
static void print_input(struct target *target, bool append)
{
	struct decoder decoder = { .name = "standard input" };
	bool begun = false;
	char bytes[4096];
	ssize_t count = 1;

	while (count && idle(target, STDIN_FILENO, -1)) {
		g_autoptr(GString) text = NULL;

		count = read(STDIN_FILENO, bytes, sizeof(bytes));
		if (count < 0)
			die("%s: %s", decoder.name, strerror(errno));
		text = decode(&decoder, bytes, count, !count);
		if (!text->len && count)
			continue;
		if (!begun)
			target->ops->begin(target, append);
		begun = true;
		target->ops->write(target, text->str, text->len);
	}
	if (begun)
		target->ops->end(target);
}

void print_command(struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "append", no_argument, NULL, 'a' }, { "no-newline", no_argument, NULL, 'n' }, {}
	};
	g_autofree char *words = NULL, *text = NULL;
	bool append = false, newline = true;
	int option;

	/* A negative number is text. */
	while ((optind ?: 1) < argc && !g_regex_match_simple("^-[0-9.]", argv[optind ?: 1], 0, 0) &&
	       (option = parse_options(argc, argv, "an", options)) != -1) {
		append |= option == 'a';
		newline &= option != 'n';
	}
	if ((optind ?: 1) == argc) {
		print_input(target, append);
		return;
	}
	words = g_strjoinv(" ", argv + (optind ?: 1));
	text = g_strconcat(words, newline ? "\n" : "", NULL);
	target_print(target, append, text);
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

/* contrast, backlight and color */
void knob_command(struct target *target, int argc, char **argv)
{
	const char *knob = argv[0];
	g_autofree char *value = target->ops->get(target, knob), *most = NULL;
	g_autofree char *wanted = g_strjoinv(" ", argv + 1);
	bool is_light = !strcmp(knob, "backlight"), on = !strcmp(wanted, "on");

	if (!value)
		die("%s is not wired for %s%s", target->name, knob,
		    strcmp(knob, "contrast") ? "" : "; turn the potentiometer on V0");
	if (argc == 1) {
		puts(value);
		return;
	}
	if (is_light && (on || !strcmp(wanted, "off"))) {
		target->ops->set(target, knob, on ? "255" : "0");
		return;
	}
	if (target->ops->set(target, knob, wanted))
		return;

	if (!strcmp(knob, "color"))
		die_usage("color is '%s'; use R G B, each from 0 to 255, or '#rrggbb'", wanted);
	most = is_light ? g_strdup("255, on or off") : target->ops->get(target, "max_contrast");
	die_usage("%s is '%s'; use 0 to %s", knob, wanted, most);
}
