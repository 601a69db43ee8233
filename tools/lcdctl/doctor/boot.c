// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: why the firmware does not apply the overlay as it was meant. */
#include <unistd.h>

#include "base/encoding.h"
#include "checks.h"

/* A name within this many wrong, missing or extra letters of ours is taken for a slip. */
#define MAX_SLIPS	2

static const char *const overlays[] = {
	"gpiolcd", "gpiolcd-i2c", "gpiolcd-spi", "gpiolcd-6800", "gpiolcd-8080",
	SPI0_OVERLAY, PLATE_OVERLAY,
};

/* The overlay of ours that a name stands for, however badly, without its suffix; or NULL */
static const char *meant_by(const char *name)
{
	g_autofree char *stem = g_strndup(name, strcspn(name, "."));

	if (g_str_has_suffix(stem, RP1_SUFFIX))
		stem[strlen(stem) - strlen(RP1_SUFFIX)] = '\0';
	else if (g_str_has_suffix(stem, MAINLINE_SUFFIX))
		stem[strlen(stem) - strlen(MAINLINE_SUFFIX)] = '\0';
	for (int slips = 0; slips <= MAX_SLIPS; slips++)
		for (size_t i = 0; i < ARRAY_SIZE(overlays); i++)
			if (count_slips(stem, overlays[i]) == slips)
				return overlays[i];
	return strcasestr(name, overlays[0]) ? overlays[0] : NULL;
}

/* The name in a dtoverlay= line; NULL for any other line */
static char *overlay_name(const struct config_line *line)
{
	const char *value = config_line_value(line, "dtoverlay");

	if (!value)
		value = config_line_value(line, "device_tree_overlay");
	return value ? g_strndup(value, strcspn(value, ",:")) : NULL;
}

static char *overlay_file(const struct config_txt *config, const char *name)
{
	g_autofree char *prefix = config_txt_overlay_prefix(config);

	return g_strconcat(prefix, name, ".dtbo", NULL);
}

/* Somebody else's overlay may have a name like ours, but then it has a file. */
static bool is_meant_for_us(const struct config_txt *config, const char *name)
{
	g_autofree char *file = overlay_file(config, name);

	return meant_by(name) && (g_str_has_prefix(name, overlays[0]) || access(file, F_OK));
}

static void explain_missing_file(const struct config_line *line, const char *file)
{
	bool packaged = exists("/usr/share/gpiolcd", "setup");
	g_autofree char *remedy = NULL;

	remedy = g_strdup_printf("Run 'sudo %s/share/gpiolcd/setup copy-overlays', and reboot.",
				 packaged ? "/usr" : "/usr/local");
	problem(remedy, "%s: the firmware finds no %s.", line->place, file);
}

/* Returns whether the firmware can apply the overlay. */
static bool check_overlay(const struct config_txt *config, const struct config_line *line,
			  const char *name)
{
	const char *stem = meant_by(name), *suffix = overlay_suffix(stem);
	g_autofree char *remedy = g_strdup_printf("Name it %s%s, and reboot.", stem, suffix);
	g_autofree char *for_rp1 = g_strconcat(stem, RP1_SUFFIX, NULL);
	g_autofree char *file = overlay_file(config, name);
	bool for_mainline = !strcmp(name, SPI0_OVERLAY MAINLINE_SUFFIX);
	bool has_file = !access(file, F_OK);

	if (!strcmp(name, stem) && *suffix)
		problem(remedy, "%s: %s does not fit this Pi, which has mainline's device tree.",
			line->place, name);
	else if (for_mainline && strcmp(suffix, MAINLINE_SUFFIX))
		problem(remedy, "%s: %s is only for mainline's device trees before the Pi 5.",
			line->place, name);
	else if (!strcmp(name, for_rp1) && !exists(SYMBOLS_PATH, "rp1_gpio"))
		problem(remedy, "%s: %s is only for a Pi 5 with mainline's device tree.",
			line->place, name);
	else if (!has_file && strcmp(name, stem) && strcmp(name, for_rp1) && !for_mainline)
		problem(remedy, "%s: there is no overlay '%s'.", line->place, name);
	else if (!has_file)
		explain_missing_file(line, file);
	else
		return true;
	return false;
}

static bool follows_mark(const struct config_line *line)
{
	return g_regex_match_simple("^" UTF8_MARK "[^#]", line->text, G_REGEX_RAW, 0);
}

/* The firmware is not documented to skip one, so it may spoil any filter, include or setting. */
static void check_marks(const struct config_txt *config)
{
	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];

		if (follows_mark(line))
			problem("Save the file without one, or begin it with a blank line.",
				"%s: a byte-order mark may hide this line from the firmware.",
				line->place);
	}
}

/* A line for us that is not of the form dtoverlay=NAME. Returns whether this is one. */
static bool explain_misfit(const struct config_line *line)
{
	if (!strcasestr(line->text, overlays[0]))
		return false;
	/* check_marks() has spoken of this one. */
	if (g_str_has_prefix(line->text, UTF8_MARK))
		return follows_mark(line);
	if (g_regex_match_simple("^#+\\s*dtoverlay=", line->text, G_REGEX_RAW, 0))
		problem("Take the # away, and reboot.", "%s: the line is commented out.",
			line->place);
	else if (*line->text != '#')
		problem("Begin it with dtoverlay=, in lower case and with no spaces, and reboot.",
			"%s: '%s' is not a dtoverlay= line.", line->place, line->text);
	else
		return false;
	return true;
}

static void explain_filter(const struct config_txt *config, const struct config_line *line)
{
	static const char remedy[] = "Put a line [all] above it, and reboot.";

	if (line->scope == SCOPE_SKIPPED)
		problem(remedy, "%s: the line is under %s, which this %s skips.", line->place,
			line->filter, config->board ?: "board");
	else
		problem(remedy, "%s: the line is under %s, which may not have held at boot.",
			line->place, line->filter);
}

/*
 * Check the lines that the firmware obeys, or may; what is wrong there shows at the next
 * boot, if not now. Returns a line that it surely obeys and that is right, or NULL.
 */
static const struct config_line *check_lines_in_force(const struct config_txt *config, int *count)
{
	const struct config_line *good = NULL;
	g_autofree char *ours = NULL;

	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];
		g_autofree char *name = overlay_name(line);
		bool right;

		if (line->scope == SCOPE_SKIPPED)
			continue;
		/* A dtparam= line belongs to the overlay above it. */
		if (name) {
			g_free(ours);
			ours = is_meant_for_us(config, name) ? overlay_file(config, name) : NULL;
		}
		if (!ours || (!name && !config_line_value(line, "dtparam")))
			continue;
		if (line->lost)
			problem("Move the last parameters to a dtparam= line below it, and reboot.",
				"%s: the line is longer than %d characters, so '%s' is lost.",
				line->place, CONFIG_TXT_LINE_LIMIT, line->lost);
		right = !name || check_overlay(config, line, name);
		/* The name at which a line is cut off is not the user's slip. */
		right = right && (line->lost || check_parameters(line, ours));
		if (name && right && line->scope == SCOPE_APPLIES)
			good = line;
		*count += !!name;
	}
	return good;
}

/* These may well be meant, so they matter only if a panel is missing. Returns their number. */
static int explain_idle_lines(const struct config_txt *config)
{
	int count = 0;

	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];
		g_autofree char *name = overlay_name(line);

		if (!name) {
			count += explain_misfit(line);
		} else if (line->scope != SCOPE_APPLIES && is_meant_for_us(config, name)) {
			explain_filter(config, line);
			count++;
		}
	}
	return count;
}

static void explain_no_line(const struct config_txt *config)
{
	g_autofree char *remedy = NULL;

	if (!exists(config->boot, "config.txt") && !g_str_has_prefix(config->board ?: "", "Rasp")) {
		problem("For an I2C panel, 'lcdctl --i2c BUS overlay --udev' prints a rule.\n"
			"  Any other needs a node in the device tree.",
			"Nothing tells the driver of a panel, and this board has no config.txt.");
		return;
	}
	for (unsigned int i = 0; i < config->faults->len; i++)
		problem("Put that right; the overlay's line may belong in this file.", "%s",
			(char *)config->faults->pdata[i]);
	remedy = g_strdup_printf("Add the line dtoverlay=gpiolcd%s to it, under [all], and reboot.",
				 overlay_suffix("gpiolcd"));
	problem(remedy, "The overlay is not applied, and %s/config.txt does not ask for it.",
		config->boot);
}

/* @no_node: the device tree has no panel at all. @panel_missing: or not the one that is wanted. */
void check_config_txt(const char *boot, bool panel_missing, bool no_node)
{
	g_autofree char *board = read_text_of(TREE_PATH, "model");
	const struct config_line *good;
	struct config_txt config;
	int lines = 0;

	config_txt_read(&config, boot, board);
	if (panel_missing)
		check_marks(&config);
	good = check_lines_in_force(&config, &lines);
	if (no_node && good)
		problem("Reboot. If you have, 'sudo vclog -m' shows what the firmware made of it.",
			"%s: the line is right, but the overlay is not applied.", good->place);
	else if (panel_missing)
		lines += explain_idle_lines(&config);
	if (no_node && !lines)
		explain_no_line(&config);
	config_txt_clear(&config);
}
