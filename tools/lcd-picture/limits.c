// SPDX-License-Identifier: GPL-2.0-only
/* Limits on a picture's size, memory and CPU time. graphics.md gives the same figures. */
#include <sys/resource.h>

#include "lcd-picture.h"

#define MAX_FILE_SIZE	(256 * MIB)
#define MAX_MEGAPIXELS	250
#define MAX_SIDE	65535
/* Enough for MAX_MEGAPIXELS with transparency, and for a rotated copy */
#define MAX_MEMORY	(2047 * (u64)MIB)
/* Each MiB of the file adds one second to this. */
#define CPU_SECONDS	10

/* If the limit is already lower than @most, it stays as it is. */
static void lower_limit(int resource, rlim_t most)
{
	struct rlimit limit;

	getrlimit(resource, &limit);
	limit.rlim_cur = MIN(limit.rlim_cur, most);
	setrlimit(resource, &limit);
}

/* Swap is left out: a picture is not worth minutes of thrashing on an SD card. */
static u64 available_memory(void)
{
	g_autofree char *figures = read_text_of("/proc", "meminfo");
	const char *line = figures ? strstr(figures, "MemAvailable:") : NULL;

	return line ? strtoull(strchr(line, ':') + 1, NULL, 10) * 1024 : MAX_MEMORY;
}

/* Set the limits, for this process and its children, and read the file. */
GString *read_within_limits(const char *path)
{
	GString *bytes = g_new(GString, 1);

	/* If a cgroup runs out of memory first, the kernel should kill this helper, not lcdctl. */
	g_file_set_contents_full("/proc/self/oom_score_adj", "1000", -1, 0, 0, NULL);
	lower_limit(RLIMIT_CORE, 0);
	lower_limit(RLIMIT_DATA, MIN(MAX_MEMORY, available_memory()));
	bytes->str = read_input(path, MAX_FILE_SIZE, &bytes->len);
	bytes->allocated_len = bytes->len + 1;
	lower_limit(RLIMIT_CPU, CPU_SECONDS + bytes->len / MIB);
	return bytes;
}

void check_size(const struct image_file *file, int width, int height)
{
	if (width > MAX_SIDE || height > MAX_SIDE ||
	    (gint64)width * height > MAX_MEGAPIXELS * 1000000)
		die("%s: the picture is %dx%d pixels; the limits are %d megapixels and %d a side",
		    file->path, width, height, MAX_MEGAPIXELS, MAX_SIDE);
}
