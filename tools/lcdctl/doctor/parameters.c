// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: parameters that an overlay does not have. The firmware drops them silently. */
#include "checks.h"
#include "setting/table.h"

/* How many letters are wrong, missing or extra in @typed, if @name was meant */
int count_slips(const char *typed, const char *name)
{
	size_t length = strlen(name);
	g_autofree int *slips = g_new(int, length + 1);

	/* slips[i] is the count for what has been read of @typed, and i letters of @name. */
	for (size_t i = 0; i <= length; i++)
		slips[i] = i;
	for (; *typed; typed++) {
		int before_both = slips[0]++;

		for (size_t i = 1; i <= length; i++) {
			int in_place = before_both + (g_ascii_tolower(*typed) != name[i - 1]);

			before_both = slips[i];
			slips[i] = MIN(in_place, 1 + MIN(slips[i], slips[i - 1]));
		}
	}
	return slips[length];
}

/* lcdctl's own name for a parameter, such as e for pin_en, counts as no slip at all. */
static const char *nearest(GStrv parameters, const char *typed, int *fewest)
{
	const struct setting *setting = find_setting(typed);
	g_autofree char *same = setting ? parameter_of(setting) : NULL;
	const char *best = NULL;

	*fewest = INT_MAX;
	for (; *parameters; parameters++) {
		int slips = g_strcmp0(same, *parameters) ? count_slips(typed, *parameters) : 0;

		if (slips < *fewest) {
			*fewest = slips;
			best = *parameters;
		}
	}
	return best;
}

/* Whether the dtoverlay= line for @file is right, or a dtparam= line below it */
bool check_parameters(const struct config_line *line, const char *file)
{
	const char *dtparam = config_line_value(line, "dtparam");
	const char *list = dtparam ?: line->text + strcspn(line->text, ",:");
	g_auto(GStrv) words = g_strsplit(list + (*list == ':'), ",", 0);
	g_auto(GStrv) parameters = dtbo_parameters(file);
	int before = problem_count;

	for (char **word = words; parameters && *parameters && *word; word++) {
		g_autofree char *name = g_strstrip(g_strndup(*word, strcspn(*word, "=")));
		g_autofree char *remedy = NULL;
		const char *meant;
		int slips;

		if (!*name || g_strv_contains((const char **)parameters, name) ||
		    exists(TREE_PATH "/__overrides__", name))
			continue;
		meant = nearest(parameters, name, &slips);
		/* The firmware has some of its own, such as i2c_arm, which no file lists. */
		if (dtparam && 2 * slips >= (int)strlen(name))
			continue;
		remedy = g_strdup_printf("The nearest is %s. Correct the name, and reboot.", meant);
		problem(remedy, "%s: %s has no parameter '%s'.", line->place,
			strrchr(file, '/') + 1, name);
	}
	return problem_count == before;
}
