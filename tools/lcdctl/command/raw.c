// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl raw: bytes straight to the controller, and back. */
#include "command.h"

#define MAX_READ	2048

static void read_bytes(struct target *target, int chip, bool is_data, unsigned int count)
{
	for (unsigned int i = 1; i <= count; i++)
		printf("0x%02x%c", target->ops->raw(target, chip, is_data, -1),
		       i < count ? ' ' : '\n');
}

/* With @send false, only check the arguments. */
static void run(struct target *target, char **word, bool send)
{
	bool is_data = false;
	unsigned int number;
	int chip = 0;

	for (; *word; word++) {
		bool is_read = !strcmp(*word, "read");

		if (!strcmp(*word, "cmd") || !strcmp(*word, "data")) {
			is_data = **word == 'd';
		} else if (!strcmp(*word, "e1") || !strcmp(*word, "e2")) {
			chip = (*word)[1] - '1';
		} else if (is_read || !strcmp(*word, "status")) {
			number = 1;
			if (is_read && (!*++word || !parse_number(*word, MAX_READ, &number)))
				die_usage("read takes a count, up to %d", MAX_READ);
			if (!lcd_panel_can_be_read(&target->panel))
				die("a %s cannot be read", target->name);
			if (!target->panel.read_back && !target->simulated)
				die("reading needs --set read-back, which is safe only if %s",
				    "the panel runs on 3.3 V or its levels are shifted");
			if (send)
				read_bytes(target, chip, is_read, number);
		} else if (!parse_number(*word, G_MAXUINT8, &number)) {
			die_usage("'%s' is not a byte, nor cmd, data, status, read, e1 or e2",
				  *word);
		} else if (send) {
			target->ops->raw(target, chip, is_data, number);
		}
	}
}

void raw_command(struct target *target, int argc, char **argv)
{
	if (argc < 2)
		die_usage("raw takes bytes, as in: raw cmd 0x80 data 0x41");
	if (!target->ops->raw)
		die("raw cannot go through the driver; unbind it and use --panel, or use --sim");
	run(target, argv + 1, false);
	run(target, argv + 1, true);
}
