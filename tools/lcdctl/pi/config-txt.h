/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CONFIG_TXT_H
#define CONFIG_TXT_H

#include <glib.h>
#include <stdbool.h>

/* The firmware ignores the rest of a longer line. */
#define CONFIG_TXT_LINE_LIMIT	98

/* Whether an ordinary boot of this board obeys a line, from the best case to the worst */
enum config_scope {
	SCOPE_APPLIES,
	SCOPE_UNKNOWN,
	SCOPE_SKIPPED,
};

/**
 * struct config_line - a setting, or a comment
 * @place: "FILE:NUMBER", for messages
 * @text: what the firmware takes of it, without the space around it
 * @lost: what lies past the firmware's limit, unless that is only a comment; or NULL
 * @scope: whether it counts
 * @filter: the [filter] to blame, if it may not
 */
struct config_line {
	char *place, *text, *lost;
	enum config_scope scope;
	char *filter;
};

/**
 * struct config_txt - a Raspberry Pi's config.txt, with the files that it includes
 * @boot: where the boot partition is mounted
 * @board: the board's name; or NULL
 * @lines: each &struct config_line, in the firmware's order
 * @faults: a sentence for each file that could not be taken in
 */
struct config_txt {
	const char *boot, *board;
	GPtrArray *lines, *faults;
};

void config_txt_read(struct config_txt *config, const char *boot, const char *board);
void config_txt_clear(struct config_txt *config);
const char *config_line_value(const struct config_line *line, const char *key);
char *config_txt_overlay_prefix(const struct config_txt *config);

#endif
