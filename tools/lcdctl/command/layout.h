/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "command.h"

/* How many halves of a row's spare cells go before its text */
enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct layout - how print sets its lines
 * @alignment: of each row
 * @words: a long line breaks between its words
 * @append: the cursor may be anywhere in its row
 * @line: the start of one whose end has yet to come
 */
struct layout {
	enum alignment alignment;
	bool words, append;
	GString *line;
};

void layout_write(struct layout *layout, struct target *target, const GString *bytes, bool last);

#endif
