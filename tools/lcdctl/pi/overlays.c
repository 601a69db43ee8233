// SPDX-License-Identifier: GPL-2.0-only
/* Our overlays, and how each is fitted to the device tree that this machine runs on. */
#include <unistd.h>

#include "pi.h"

#define HAS_LABEL(label)	(!access(SYMBOLS_PATH "/" label, F_OK))

#define LAST_I2C_ALIAS	6

#define HIGH_DATA	"d4=6,d5=13,d6=19,d7=26"
#define PARALLEL	"d0=22,d1=23,d2=24,d3=25," HIGH_DATA

const struct overlay overlays[] = {
	{ "gpiolcd", "16x2", "rs=20,e=21," HIGH_DATA, NULL },
	{ "gpiolcd-i2c", "16x2", "i2c=1", NULL },
	{ "gpiolcd-spi", "g12864e", "sck=19,mosi=26", "cs=4" },
	{ "gpiolcd-6800", "g12864e", PARALLEL ",e=21", "cs=4" },
	{ "gpiolcd-8080", "g12864e", PARALLEL ",wr=21", "cs=4" },
	{ SPI0_OVERLAY, "g12864e", "sck=11,mosi=10", "cs=8" },
	{ PLATE_OVERLAY, "16x2", "i2c=1,plate=yes", NULL },
	{}
};

/* These modules are the overlays' defaults, so no parameter names them. */
bool is_default_module(const char *name)
{
	return !strcmp(name, "hd44780u") || !strcmp(name, "g12864e");
}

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

/* The overlay parameter that selects an I2C bus: "" for the header's, NULL if there is none */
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
