// SPDX-License-Identifier: GPL-2.0-only
/* Which build of an overlay fits the device tree that this machine runs on. */
#include <unistd.h>

#include "lcdctl.h"

#define HAS_LABEL(label)	(!access("/sys/firmware/devicetree/base/__symbols__/" label, F_OK))

/*
 * Mainline's tree for the Pi 5 has other labels than Raspberry Pi's. Its trees
 * for the other models differ only in calling the first SPI controller spi.
 */
const char *overlay_suffix(const char *stem)
{
	if (HAS_LABEL("rp1_gpio") && !HAS_LABEL("gpio"))
		return "-rp1";
	if (!strcmp(stem, "gpiolcd-spi0") && HAS_LABEL("spi") && !HAS_LABEL("spi0"))
		return "-mainline";
	return "";
}
