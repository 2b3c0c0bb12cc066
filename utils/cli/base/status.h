/* The exit statuses, on which scripts rely. */
#ifndef DU_CLI_STATUS_H
#define DU_CLI_STATUS_H

enum status { STATUS_CLEAN, STATUS_WARNINGS, STATUS_ERROR };

#endif
