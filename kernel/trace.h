/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM gpiolcd

#if !defined(GPIOLCD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define GPIOLCD_TRACE_H

#include <linux/tracepoint.h>

TRACE_EVENT(gpiolcd_byte,
	    TP_PROTO(unsigned int number, bool is_read, bool is_data, u8 byte),
	    TP_ARGS(number, is_read, is_data, byte),
	    TP_STRUCT__entry(__field(unsigned int, number)
			     __field(bool, is_read)
			     __field(bool, is_data)
			     __field(u8, byte)),
	    TP_fast_assign(__entry->number = number;
			   __entry->is_read = is_read;
			   __entry->is_data = is_data;
			   __entry->byte = byte;),
	    TP_printk("lcd%u %s %s %02x", __entry->number, __entry->is_read ? "read" : "write",
		      __entry->is_data ? "data" : "control", __entry->byte));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
