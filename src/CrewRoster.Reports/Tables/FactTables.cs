using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>The tables of single facts about a result.</summary>
internal static class FactTables
{
    public static Table Headline(CheckedExport export)
    {
        var (say, result, evaluation) = (export.Say, export.Result, export.Evaluation);
        List<Row> rows = [];
        if (result.Before is { } before)
        {
            rows.Add(new([say["Penalty before", "개선 전 벌점"], Cell.Penalty(before.Penalty)]));
        }

        var penalty = result.Before is null ? say["Penalty", "벌점"] : say["Penalty after", "개선 후 벌점"];
        rows.Add(new([penalty, Cell.Penalty(evaluation.Penalty)]));
        if (result.HasLowerBound)
        {
            var bound = result.ProvenOptimal ? say["Proven optimum", "증명된 최적값"] : say["Lower bound", "하한"];
            rows.Add(new([bound, Cell.Penalty(result.LowerBound)]));
        }

        if (result is { HasGap: true, ProvenOptimal: false })
        {
            rows.Add(new([say["Gap", "하한과의 차이"], Cell.Share(result.Gap)]));
        }

        rows.Add(new([say["Crews (days)", "승무조 (일수)"], Cell.Count(export.Days.Count)]));
        rows.Add(new([say["Duties", "다이아 수"], Cell.Count(export.Roster.Count)]));
        rows.Add(new([say["Rest days", "휴일 수"], Cell.Count(export.Roster.Sum(duty => duty.RestDays))]));
        rows.Add(new([say["Hard violations", "필수 규칙 위반"], Cell.Count(evaluation.Violations.Count(violation => violation.Hard))]));
        return new Table(say.Verdict(evaluation.Legal), [], rows);
    }

    /// <summary>How the roster was found. Null for one that was only evaluated.</summary>
    public static Table? Search(CheckedExport export)
    {
        var (say, result) = (export.Say, export.Result);
        if (result.SolveTime is not { } time)
        {
            return null;
        }

        Row[] rows =
        [
            new([say["Method", "방법"], MethodName(result.Method)]),
            new([say["Time", "계산 시간"], $"{Display.Seconds(time):0.00} {say["s", "초"]}"]),
            new([say["Stopped by", "종료 사유"], Stop(result.StopReason, say)]),
            new([say["Seed", "시드"], $"{result.Seed}"]),
        ];
        return new Table(say["Search", "탐색"], [], rows);
    }

    public static Table? Warnings(CheckedExport export)
    {
        var rows = export.Evaluation.Warnings.Select(warning => new Row([Display.Text(warning.Message)])).ToList();
        return rows.Count == 0 ? null : new Table(export.Say["Warnings", "주의사항"], [], rows);
    }

    private static string MethodName(Method method) => method switch
    {
        Method.Genetic => "genetic",
        Method.Exact => "exact",
        Method.PaperGa => "paper-ga",
        Method.PaperIp => "paper-ip",
        _ => "auto",
    };

    private static string Stop(StopReason reason, Wording say) => reason switch
    {
        StopReason.Proven => say["proof", "증명 완료"],
        StopReason.TimeLimit => say["time limit", "시간 제한"],
        StopReason.GenerationLimit => say["generation limit", "세대 수 제한"],
        StopReason.Stalled => say["no more progress", "개선 정체"],
        StopReason.TargetReached => say["target penalty", "목표 벌점 도달"],
        StopReason.Cancelled => say["cancellation", "취소"],
        StopReason.Deadline => say["deadline", "호출 기한"],
        StopReason.Shutdown => say["server shutdown", "서버 종료"],
        _ => "",
    };
}
