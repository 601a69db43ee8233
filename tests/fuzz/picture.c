// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: XBM, and the checks on other pictures before gdk-pixbuf gets them. */
#include "fuzz.h"
#include "lcd-picture/lcd-picture.h"

static struct image_file file;

static void parse(void)
{
	prepare_for_loader(&file);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	file = (struct image_file) { .path = "picture", .bytes = g_string_new(NULL) };
	/* With no room to spare, so that a read past the end shows */
	g_string_append_len(file.bytes, (const char *)data, size);
	file.bytes->allocated_len = size + 1;
	file.bytes->str = g_realloc(file.bytes->str, size + 1);

	g_assert(!takes(parse) || file.loader);
	g_string_free(file.bytes, true);
	return 0;
}
