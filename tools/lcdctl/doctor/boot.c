// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: why the firmware does not apply the overlay as it was meant. */
#include <unistd.h>

#include "base/encoding.h"
#include "checks.h"

#define OUR_NAME	"gpiolcd"
#define OLED_ADDRESS	0x3c

/* Which of our overlays @name means, even if it is misspelt; or NULL */
static const struct overlay *meant_by(const char *name)
{
	g_autofree char *stem = g_strndup(name, strcspn(name, "."));
	const struct overlay *overlay, *longest = NULL;

	if (g_str_has_suffix(stem, RP1_SUFFIX))
		stem[strlen(stem) - strlen(RP1_SUFFIX)] = '\0';
	else if (g_str_has_suffix(stem, MAINLINE_SUFFIX))
		stem[strlen(stem) - strlen(MAINLINE_SUFFIX)] = '\0';
	for (int slips = 0; slips <= MAX_SLIPS; slips++)
		for (overlay = overlays; overlay->name; overlay++)
			if (count_slips(stem, overlay->name) == slips)
				return overlay;
	for (overlay = overlays; overlay->name; overlay++)
		if (strcasestr(name, overlay->name) &&
		    (!longest || strlen(overlay->name) > strlen(longest->name)))
			longest = overlay;
	return longest;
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

	return meant_by(name) && (g_str_has_prefix(name, OUR_NAME) || access(file, F_OK));
}

static void explain_missing_file(const struct config_line *line, const char *file)
{
	bool packaged = exists("/usr/share/gpiolcd", "setup");
	g_autofree char *remedy = NULL;

	remedy = g_strdup_printf("Run 'sudo %s/share/gpiolcd/setup copy-overlays', and reboot.",
				 packaged ? "/usr" : "/usr/local");
	problem(remedy, "%s: the firmware finds no %s.", line->place, file);
}

/* Report a missing comma that has made a parameter part of @name. Returns whether it did. */
static bool explain_missing_comma(const struct config_line *line, const char *name)
{
	g_auto(GStrv) parts = g_regex_split_simple("(?<=\\S)[\\s;]+(?=\\S)", name, G_REGEX_RAW, 0);
	g_autofree char *joined = g_strjoinv(",", parts), *remedy = NULL;

	if (!strchr(joined, ',') || !meant_by(parts[0]))
		return false;
	remedy = g_strdup_printf("Write dtoverlay=%s, and reboot.", joined);
	problem(remedy, "%s: a comma is missing after the overlay's name.", line->place);
	return true;
}

/*
 * Appending to a file that does not end in a newline joins two lines. If @line is such a pair
 * and mentions gpiolcd, return where the second line begins; otherwise NULL.
 */
static const char *find_second_line(const struct config_line *line)
{
	const char *first = line->text + strspn(line->text, UTF8_MARK "# \t");
	const char *overlay = *first ? strstr(first + 1, "dtoverlay=") : NULL;
	const char *second = overlay ?: *first ? strstr(first + 1, "dtparam=") : NULL;

	if (!second || !strcasestr(line->text, OUR_NAME))
		return NULL;
	/* A comment may quote a dtoverlay= line, and that is no mistake. */
	return *line->text == '#' && !g_ascii_isalnum(second[-1]) ? NULL : second;
}

static void explain_two_lines(const struct config_line *line)
{
	g_autofree char *remedy = g_strdup_printf("Split the line before %s, and reboot.",
						  find_second_line(line));

	problem(remedy, "%s: two lines have run together.", line->place);
}

/* Returns whether the firmware can apply the overlay. */
static bool check_overlay(const struct config_txt *config, const struct config_line *line,
			  const char *name)
{
	const char *stem = meant_by(name)->name, *suffix = overlay_suffix(stem);
	g_autofree char *remedy = g_strdup_printf("Name it %s%s, and reboot.", stem, suffix);
	g_autofree char *for_rp1 = g_strconcat(stem, RP1_SUFFIX, NULL);
	g_autofree char *file = overlay_file(config, name);
	bool for_mainline = !strcmp(name, SPI0_OVERLAY MAINLINE_SUFFIX);
	bool has_file = !access(file, F_OK);

	if (!has_file && explain_missing_comma(line, name))
		return false;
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

/* The firmware is not documented to skip a byte-order mark, so a mark may spoil any line. */
static void check_marks(const struct config_txt *config)
{
	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];

		if (follows_mark(line))
			problem("Save the file without that mark, or begin it with a blank line.",
				"%s: a byte-order mark may hide this line from the firmware.",
				line->place);
	}
}

/* Report a line that mentions gpiolcd but is not dtoverlay=NAME. Returns whether it is one. */
static bool explain_misfit(const struct config_line *line)
{
	if (!strcasestr(line->text, OUR_NAME))
		return false;
	/* check_marks() has already reported this line. */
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
		problem(remedy, "%s: the line is under %s, which the firmware may have skipped.",
			line->place, line->filter);
}

static void clear_parameter(void *data)
{
	struct parameter *parameter = data;

	g_free(parameter->name);
	g_free(parameter->value);
}

/* Returns whether our overlay in line @first is right, with the dtparam= lines that follow it. */
static bool check_use(const struct config_txt *config, unsigned int first, const char *name)
{
	g_autoptr(GArray) parameters = g_array_new(true, false, sizeof(struct parameter));
	g_autofree char *file = overlay_file(config, name);
	struct overlay_use use = { config->lines->pdata[first], meant_by(name), file, parameters };
	int before = problem_count;
	bool applies = check_overlay(config, use.line, name);

	g_array_set_clear_func(parameters, clear_parameter);
	for (unsigned int i = first; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];
		g_autofree char *next = i > first ? overlay_name(line) : NULL;

		if (line->scope == SCOPE_SKIPPED)
			continue;
		if (next)
			break;
		if (i > first && !config_line_value(line, "dtparam"))
			continue;
		/* A line that is cut off may end in half a name, so skip its parameters. */
		if (line->lost)
			problem("Move the last parameters to a dtparam= line below it, and reboot.",
				"%s: the line is longer than %d characters, so '%s' is lost.",
				line->place, CONFIG_TXT_LINE_LIMIT, line->lost);
		else if (applies && !find_second_line(line))
			take_parameters(&use, line);
	}
	/* With some parameters missing, the rest would be misjudged. */
	if (problem_count == before)
		check_values(&use);
	return problem_count == before;
}

/*
 * Check the lines that the firmware obeys or may obey. Even if the panel works now, a mistake
 * there shows at the next boot. Returns a correct line that is certainly obeyed, or NULL.
 */
static const struct config_line *check_lines_in_force(const struct config_txt *config, int *count)
{
	const struct config_line *good = NULL;

	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];
		g_autofree char *name = overlay_name(line);

		if (line->scope == SCOPE_SKIPPED)
			continue;
		if (!line->lost && find_second_line(line))
			explain_two_lines(line);
		else if (!name || !is_meant_for_us(config, name))
			continue;
		else if (check_use(config, i, name) && line->scope == SCOPE_APPLIES)
			good = line;
		++*count;
	}
	return good;
}

/*
 * Report our lines that are commented out, malformed or filtered out, and return their number.
 * The user may have disabled them on purpose, so call this only if a panel is missing.
 */
static int explain_idle_lines(const struct config_txt *config)
{
	int count = 0;

	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];
		g_autofree char *name = overlay_name(line);

		if (line->scope != SCOPE_SKIPPED && find_second_line(line))
			continue;
		if (!name) {
			count += explain_misfit(line);
		} else if (line->scope != SCOPE_APPLIES && is_meant_for_us(config, name)) {
			explain_filter(config, line);
			count++;
		}
	}
	return count;
}

static char *suggest_line(void)
{
	const char *suffix = overlay_suffix(OUR_NAME);
	unsigned int address = find_backpack();

	if (address == LCD_BUILT_IN_ADDRESS)
		return g_strdup_printf("A module answers at 0x%02x. Add the line\n"
				       "  dtoverlay=gpiolcd-i2c%s,NAME under [all], and reboot.\n"
				       "  NAME is the module's, such as grove.", address, suffix);
	if (address == OLED_ADDRESS)
		return g_strdup_printf("An OLED answers at 0x%02x. Add the line\n"
				       "  dtoverlay=gpiolcd-i2c%s,ssd1306 under [all], and reboot.",
				       address, suffix);
	if (address)
		return g_strdup_printf("Something answers on the I2C bus. If that is the\n"
				       "  backpack, add dtoverlay=gpiolcd-i2c%s,addr=0x%02x\n"
				       "  under [all], and reboot.", suffix, address);
	return g_strdup_printf("Add the line dtoverlay=gpiolcd%s to it, under [all], and reboot.\n"
			       "  For a panel with four pins, the line is dtoverlay=gpiolcd-i2c%s.",
			       suffix, suffix);
}

static void explain_no_line(const struct config_txt *config)
{
	g_autofree char *remedy = NULL;

	if (!exists(config->boot, "config.txt") && !g_str_has_prefix(config->board ?: "", "Rasp")) {
		problem("For an I2C panel, 'lcdctl --i2c BUS overlay --udev' prints a udev rule.\n"
			"  Any other panel needs a node in the device tree.",
			"The driver has not been given a panel, and this board has no config.txt.");
		return;
	}
	for (unsigned int i = 0; i < config->faults->len; i++)
		problem("Put that right: the panel's line may be meant to be in that file.", "%s",
			(char *)config->faults->pdata[i]);
	remedy = suggest_line();
	problem(remedy, "The overlay is not applied, and %s/config.txt does not ask for it.",
		config->boot);
}

/* @no_node: the device tree has no panel. @panel_missing: it has none, or not the wanted one. */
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
		problem("Reboot. If you already have, read the firmware's log: sudo vclog -m",
			"%s: the line is right, but the overlay is not applied.", good->place);
	else if (panel_missing)
		lines += explain_idle_lines(&config);
	if (no_node && !lines)
		explain_no_line(&config);
	config_txt_clear(&config);
}
