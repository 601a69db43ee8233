// SPDX-License-Identifier: GPL-2.0-only
/* Which build of an overlay fits the device tree that this machine runs on. */
#include <unistd.h>

#include "pi.h"

#define HAS_LABEL(label)	(!access(SYMBOLS_PATH "/" label, F_OK))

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
