// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: an overlay's file. */
#include "fuzz.h"
#include "pi/pi.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	g_auto(GStrv) names = dtbo_parameters(save_input("overlay.dtbo", data, size));

	for (char **name = names; name && *name; name++)
		g_assert(memmem(data, size, *name, strlen(*name)));
	return 0;
}
