from rcbeam.tools.framework.tool import Context, tool
from rcbeam.tools.schedule.arguments import Input
from rcbeam.tools.schedule.results import CheckScheduleResult

__all__ = ["CheckScheduleResult", "check_schedule"]


@tool(
    Input,
    CheckScheduleResult,
    question="Which of the beams in this spreadsheet pass?",
    example={
        "units": "US",
        "common": {"fc": 4000, "fy": 60000, "stirrups": "#3@8"},
        "csv": "mark,bw,h,bottom,Mu,Vu\nB1,12,24,4#8,250,45\nB2,12,20,3#8,200,30",
    },
    writes_files=True,
)
def check_schedule(given: Input, context: Context) -> CheckScheduleResult:
    """Check or design many beams from a list, CSV or XLSX. A row has check_beam's arguments (design_beam's in design
    mode) or, with Mu or Vu and no span, check_section's. An ETABS or SAP2000 export, or left, mid and right columns,
    needs common.frame, and rows are frame_beam's. Also needs beams, csv or input_path."""
    from rcbeam.tools.schedule.job import answer_to  # here, so that listing the tools does not load it

    return answer_to(given, context)
