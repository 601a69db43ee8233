// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: parameters that an overlay does not have. The firmware drops them silently. */
#include "checks.h"
#include "setting/table.h"

/* The parameters, out of @names, that give a typed size such as 20x4; or NULL */
static char *spell_size(const char *const *names, const char *typed)
{
	struct lcd_panel panel;
	g_autofree char *module = NULL;

	if (!panel_of_size(&panel, typed,
			   g_strv_contains(names, "addr") ? LCD_ON_I2C : LCD_ON_LINES))
		return NULL;
	if (panel.glass.glows && g_strv_contains(names, panel.name))
		return g_strdup(panel.name);
	if (lcd_glass_has_dots(&panel.glass))
		return !g_strv_contains(names, "width") ? NULL :
		       g_strdup_printf("width=%u,height=%u", panel.glass.width, panel.glass.height);
	module = g_strdup_printf("lcd%02u%02u", panel.glass.columns, panel.glass.rows);
	if (g_strv_contains(names, module))
		return g_steal_pointer(&module);
	return g_strv_contains(names, "display_width") ?
	       g_strdup_printf("display_width=%u,display_height=%u", panel.glass.columns,
			       panel.glass.rows) : NULL;
}

/* What the user has most likely meant, or NULL. lcdctl's own names, such as e, count too. */
static char *meant_by(const char *const *names, const char *typed)
{
	const struct setting *setting = find_setting(typed);
	struct guess guess = { .typed = typed };
	char *size = spell_size(names, typed);

	if (size)
		return size;
	if (setting) {
		g_autofree char *own = parameter_of(setting);

		return g_strv_contains(names, own) ? g_steal_pointer(&own) : NULL;
	}
	for (; *names; names++)
		guess_consider(&guess, *names);
	return g_strdup(guess_result(&guess));
}

static void explain_unknown(const struct overlay_use *use, const char *place, const char *name,
			    const char *meant)
{
	g_autofree char *remedy = NULL;

	if (meant)
		remedy = g_strdup_printf("The nearest is %s. Correct the name, and reboot.", meant);
	else if (find_setting(name) || find_module(name))
		remedy = g_strdup("That is for another overlay. See which one your panel needs.");
	problem(remedy ?: "Look it up on the manual's page for your panel, or remove it.",
		"%s: %s has no parameter '%s'.", place, strrchr(use->file, '/') + 1, name);
}

/* These parameters take text, in which spaces and semicolons are no mistake. */
static bool takes_free_text(const char *name)
{
	return !strcmp(name, "hello") || !strcmp(name, "goodbye");
}

/* Returns whether @word is two parameters, separated by something other than a comma. */
static bool explain_two_in_one(const char *place, const char *name, const char *word)
{
	g_auto(GStrv) parts = g_regex_split_simple("(?<![=\\s])[\\s;]+(?![=\\s])", word,
						   G_REGEX_RAW, 0);
	g_autofree char *joined = g_strjoinv(",", parts), *remedy = NULL;

	if (!strchr(joined, ',') || takes_free_text(name))
		return false;
	remedy = g_strdup_printf("Write %s, and reboot.", joined);
	problem(remedy, "%s: a comma is missing in '%s'.", place, word);
	return true;
}

/* If a parameter is given twice, the firmware takes the later one. */
static void keep(struct overlay_use *use, const char *place, const char *name, const char *word)
{
	const char *equals = strchr(word, '='), *value = equals ? equals + 1 : NULL;
	struct parameter parameter = { place, g_strdup(name), g_strdup(value) };

	for (unsigned int i = use->parameters->len; i--;)
		if (!strcmp(g_array_index(use->parameters, struct parameter, i).name, name))
			g_array_remove_index(use->parameters, i);
	g_array_append_val(use->parameters, parameter);
}

/* Check the names in the overlay's line, or a dtparam= line below it, and keep the right ones. */
void take_parameters(struct overlay_use *use, const struct config_line *line)
{
	const char *dtparam = config_line_value(line, "dtparam");
	const char *list = dtparam ?: line->text + strcspn(line->text, ",:");
	g_auto(GStrv) words = g_strsplit(list + (*list == ':'), ",", 0);
	g_auto(GStrv) parameters = dtbo_parameters(use->file);
	const char *const *names = (const char *const *)parameters;

	for (char **word = words; names && *names && *word; word++) {
		g_autofree char *name = g_strstrip(g_strndup(*word, strcspn(*word, "=")));
		g_autofree char *meant = NULL;

		if (!*name || explain_two_in_one(line->place, name, g_strstrip(*word)))
			continue;
		if (g_strv_contains(names, name)) {
			keep(use, line->place, name, *word);
			continue;
		}
		meant = meant_by(names, name);
		/* The firmware has parameters of its own, such as i2c_arm, in no file. */
		if (!exists(TREE_PATH "/__overrides__", name) && (meant || !dtparam))
			explain_unknown(use, line->place, name, meant);
	}
}
