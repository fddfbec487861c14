//! Tables of tasks and of setup times.

use super::*;

pub fn staff(tasks: &str, setup: &str, pairs: &str) -> Result<String> {
    let tables = Tables { tasks: tasks.into(), setup: setup.into(), pairs: pairs.into() };
    let (schedule, staffing) = tasks::read(&tables, Limits::PAGE, &mut Vec::new())?;
    let names = |tasks: &Vec<usize>| tasks.iter().map(|&task| schedule.tasks[task].name.as_str()).collect::<String>();
    Ok(staffing.solve()?.iter().map(names).collect::<Vec<_>>().join(" "))
}

pub const DAY: &str = "task,start,end\nA,9:00,10:00\nB,9:30,11:00\nC,10:15,25:10";

#[test]
fn task_tables_and_setup_times_read_in_their_usual_forms() {
    for tasks in [
        DAY,
        "Monday\nEnd time;Job;Start time\n2;A;0,5\n3;B;1\n9;C;2,25",
        "A 1 2\nB 1 3\nC 2 4",
        "ID\tTask Name\tRoom\tStart Time\tEnd Time\n7\tA\tBig hall\t1\t2\n8\tB\t\t1\t3\n9\tC\tYard\t2\t4",
        "Shift Name\tStart\tEnd\nA\t1\t2\nB\t1\t3\nC\t2\t4",
        "name\tstart\tduration\nA\t9 am\t60\nB\t9:30\t1:30\nC\t10:00\t5",
    ] {
        assert_eq!(staff(tasks, "", "").unwrap(), "AC B", "{tasks}");
    }
    let headers = ["task,start,end,notes", "name,start,end", "name,start,end,min,max", "from,to"];
    assert_eq!(headers.map(tasks::is_task_table), [true, true, false, false]);
    assert_eq!(staff(DAY, "15", "").unwrap(), "AC B");
    assert_eq!(staff(DAY, "16 min", "").unwrap(), "A B C");
    assert_eq!(staff(DAY, "0:16", "").unwrap(), "A B C");
    for pairs in [
        "from,to,setup\nA,C,20",
        "A C never",
        "a c never",
        "task,C,Remarks\nA,20,far",
        ",A,B,C\nA,,5,20\nB,5,,5\nC,5,5,",
        "A B C\nA 0 5 20\nB 5 0 5",
    ] {
        assert_eq!(staff(DAY, "", pairs).unwrap(), "A B C", "{pairs}");
    }
    assert_eq!(staff(DAY, "60", "from\\to;A;B;C\nA;0;0;2,5").unwrap(), "AC B");
}

#[test]
fn dates_put_tasks_on_their_days() {
    let days = [
        ["2024-02-29", "2024-03-01"],
        ["12/31/2025", "1/1/2026"],
        ["31/01/26", "01/02/26"],
        ["3/4/2026", "3/5/2026"],
        ["3/4/2026", "4/4/2026"],
        ["28.2.2100", "1.3.2100"],
        ["Saturday, March 14th, 2026", "Sun 15-Mar-26"],
        ["Tue", "Wednesday"],
        ["Day 1", "2"],
    ];
    for [one, two] in days {
        // A runs into B's time on the second day, and C is at A's hour on the second day.
        for tasks in [
            format!(
                "task\tstart\tend\nA\t{one} 10:30 PM\t{two} 1:00 AM\nB\t{two} 0:30\t23:00\nC\t{two}T22:30:00Z\t23:00"
            ),
            format!("task;date;start;end\nA;{one};22:30;25:00\nB;{two};0:30;23:00\nC;;22:30;23:00"),
            format!(
                "job|start date|start time|end date|end time\nA|{one}|22:30|{two}|1:00\nB|{two}|0:30||23:00\nC|{two}|22:30|{two}|23:00"
            ),
        ] {
            let schedule = tasks::read_tasks(&tasks, Limits::PAGE, &mut Vec::new()).unwrap();
            let times =
                schedule.tasks.iter().flat_map(|task| [task.start, task.end].map(|time| schedule.notation.show(time)));
            assert_eq!(times.collect::<Vec<_>>(), ["22:30", "25:00", "24:30", "47:00", "46:30", "47:00"], "{tasks}");
            assert_eq!(schedule.show(schedule.tasks[0].end), format!("{two} 01:00"));
        }
    }
    assert_eq!(staff("task,date,start,end\nA,today,9:00,9:30\nB,today,9:30,9:45", "", "").unwrap(), "AB");
}

#[test]
fn a_setup_time_given_the_wrong_way_round_is_pointed_out() {
    for (pairs, is_noticed) in [("C,A,30", true), ("A,C,30", false), ("C,A,30\nA,C,5", false)] {
        let mut notices = Vec::new();
        tasks::read(
            &Tables { tasks: DAY.into(), pairs: pairs.into(), ..Tables::default() },
            Limits::PAGE,
            &mut notices,
        )
        .unwrap();
        assert_eq!(notices.concat().contains("write \"A\" first"), is_noticed, "{pairs}");
    }
}

#[test]
fn a_bad_task_is_refused_by_its_row() {
    for (tasks, pairs, parts) in [
        ("task,start,end\nA,1,2\nB,23:00,1:10", "", ["row 3", "mixes"]),
        (
            "task,start,end\nB,23:00,1:10",
            "",
            ["row 2", "before it starts at 23:00; if it ends the next day, write 25:10"],
        ),
        ("task,date,start,end\nA,3/14/26,9:00,9:30\nB,soon,9:00,9:30", "", ["row 3", "the date \"soon\""]),
        ("task,date,start,end\nA,3/14/26,9:00,9:30\nB,14/3/26,9:00,9:30", "", ["row 3", "the date"]),
        ("task,date,start,end\nA,2026-02-28,9:00,9:30\nB,2026-02-30,9:00,9:30", "", ["row 3", "the date"]),
        ("task,start,end\nA,1,2\n\nA,3,4", "", ["row 4", "already used in row 2"]),
        ("task,start,end\nA,1,", "", ["row 2", "missing"]),
        (DAY, "from,to,setup\nA,C,1\nA,Z,1", ["setup table: row 3", "\"Z\""]),
        (DAY, "A,C,1\nA,C,2", ["setup table: row 2", "twice"]),
        ("task,start,end\nA,1,2\nTotal,1,2", "", ["row 3", "sums"]),
        (DAY, ",B,Z\nA,1,2", ["row 1", "\"Z\""]),
        (DAY, "A,C,-1", ["row 1", "negative"]),
    ] {
        let message = staff(tasks, "", pairs).unwrap_err().to_string();
        assert!(parts.iter().all(|part| message.contains(part)), "{message}");
    }
}
