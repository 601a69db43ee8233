// SPDX-License-Identifier: GPL-2.0-only
/* An empty program, but for lcdctl's libraries: the least that it could take to start. */
#include <glib.h>
#include <gpiod.h>
#include <zlib.h>

int main(void)
{
	return !gpiod_api_version() || !zlibVersion() || glib_check_version(2, 0, 0);
}
