// SPDX-License-Identifier: GPL-2.0-only
/* An overlay's parameters, which are the properties of its node __overrides__. */
#include "pi.h"

/* From the Devicetree Specification, "Flattened Devicetree (DTB) Format" */
#define FDT_MAGIC	0xd00dfeed
enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_NOP, FDT_END = 9 };
enum { AT_MAGIC = 0, AT_STRUCTURE_OFFSET = 8, AT_STRINGS_OFFSET = 12 };
#define CELL		4

/* A cell past the end reads as FDT_END, and so ends the walk. */
static u64 cell_at(const char *blob, size_t size, u64 at)
{
	u32 cell;

	if (at + CELL > size)
		return FDT_END;
	memcpy(&cell, blob + at, CELL);
	return GUINT32_FROM_BE(cell);
}

/* The parameters' names; NULL if the file is not an overlay, or has no parameters */
GStrv dtbo_parameters(const char *path)
{
	size_t size;
	g_autofree char *blob = read_system_file(path, &size);
	g_autoptr(GStrvBuilder) names = g_strv_builder_new();
	bool inside = false;
	u64 at, token;

	if (!blob || cell_at(blob, size, AT_MAGIC) != FDT_MAGIC)
		return NULL;
	at = cell_at(blob, size, AT_STRUCTURE_OFFSET);
	while ((token = cell_at(blob, size, at)) != FDT_END) {
		at += CELL;
		if (token == FDT_END_NODE && inside)
			return g_strv_builder_end(names);
		if (token == FDT_BEGIN_NODE) {
			inside = !strcmp(blob + at, "__overrides__");
			at += strlen(blob + at) + 1;
		} else if (token == FDT_PROP) {
			u64 name = cell_at(blob, size, AT_STRINGS_OFFSET) +
				   cell_at(blob, size, at + CELL);

			if (inside && name < size)
				g_strv_builder_add(names, blob + name);
			at += 2 * CELL + cell_at(blob, size, at);
		}
		at = (at + CELL - 1) / CELL * CELL;
	}
	return NULL;
}
