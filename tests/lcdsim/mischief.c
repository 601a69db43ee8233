// SPDX-License-Identifier: GPL-2.0-only
/* Faults on request, to show that the rig notices them: write to a file in debugfs. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/reboot.h>

#include "module.h"

static int warn(void *unused, u64 value)
{
	WARN(true, "lcdsim was asked for a trace");
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(warn_fops, NULL, warn, "%llu\n");

/* Warn in the log without a panic, as lockdep does. */
static int complain(struct notifier_block *block, unsigned long action, void *unused)
{
	pr_warn("WARNING: lcdsim was asked for a message\n");
	return NOTIFY_DONE;
}

static int complain_at_shutdown(void *unused, u64 value)
{
	static struct notifier_block block = { .notifier_call = complain };

	__module_get(THIS_MODULE);
	return register_reboot_notifier(&block);
}
DEFINE_DEBUGFS_ATTRIBUTE(complain_at_shutdown_fops, NULL, complain_at_shutdown, "%llu\n");

static int lcdsim_spin(void *unused, u64 with_interrupts)
{
	preempt_disable();
	if (!with_interrupts)
		local_irq_disable();
	/* Waiting for an interrupt lets the VM's clock race on. */
	for (;;)
		if (with_interrupts)
			asm volatile("wfi");
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(spin_fops, NULL, lcdsim_spin, "%llu\n");

void lcdsim_mischief_init(struct dentry *directory)
{
	debugfs_create_file("warn", 0200, directory, NULL, &warn_fops);
	debugfs_create_file("complain-at-shutdown", 0200, directory, NULL,
			    &complain_at_shutdown_fops);
	debugfs_create_file("spin", 0200, directory, NULL, &spin_fops);
}
