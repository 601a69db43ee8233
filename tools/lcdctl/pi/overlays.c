// SPDX-License-Identifier: GPL-2.0-only
/* How an overlay is fitted to the device tree that this machine runs on. */
#include <unistd.h>

#include "pi.h"

#define HAS_LABEL(label)	(!access(SYMBOLS_PATH "/" label, F_OK))

#define HEADER_I2C_BUS	1
#define LAST_I2C_ALIAS	6

/*
 * Mainline's tree for the Pi 5 has other labels than Raspberry Pi's. Its trees
 * for the other models differ only in calling the first SPI controller spi.
 */
const char *overlay_suffix(const char *stem)
{
	if (HAS_LABEL("rp1_gpio") && !HAS_LABEL("gpio"))
		return RP1_SUFFIX;
	if (!strcmp(stem, SPI0_OVERLAY) && HAS_LABEL("spi") && !HAS_LABEL("spi0"))
		return MAINLINE_SUFFIX;
	return "";
}

/* What takes an I2C overlay to a bus: "" for the header's, and NULL if nothing does */
char *i2c_bus_parameter(unsigned int bus)
{
	g_autofree char *adapter = g_strdup_printf(I2C_ADAPTER_PATH, bus);
	g_autofree char *link = g_build_filename(adapter, "of_node", NULL);
	g_autofree char *alias = g_strdup_printf("i2c%u", bus);
	g_autofree char *meant = read_text_of(TREE_PATH "/aliases", alias);
	g_autofree char *node = realpath(link, NULL);
	const char *path = node ? node + strlen(TREE_PATH) : NULL;
	/* The lines may be meant for another machine. */
	bool is_here = !access(adapter, F_OK) && !access(TREE_PATH, F_OK);

	if (bus == HEADER_I2C_BUS)
		return g_strdup("");
	if (bus <= LAST_I2C_ALIAS && (!is_here || (path && !g_strcmp0(path, meant))))
		return g_strdup(alias);
	return path ? g_strconcat("i2c-path=", path, NULL) : NULL;
}
