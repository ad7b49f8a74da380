namespace CrewRoster.Reports.Tables;

/// <summary>A few words on each kind of rule, for readers who do not know the profile's ids.</summary>
internal static class RuleCaptions
{
    public static string Of(string kind, Wording say) => kind switch
    {
        "run_hours" => say["Hours over duties in a row", "연속 다이아의 시간 합계"],
        "short_rest" => say["Rest too short for the work", "근무시간에 비해 짧은 휴양"],
        "long_rest" => say["Rest too long for the work", "근무시간에 비해 긴 휴양"],
        "night_pair" => say["Night work twice in a row", "야간근무 2회 연속"],
        "night_run" => say["A run of night work", "연속 야간근무"],
        "sign_on_change" => say["Change of sign-on band", "출근 시간대 변경"],
        "work_difference" => say["Jump in length of work", "근무시간 차이"],
        "early_after_rest" => say["Early start after a rest day", "휴일 다음 날 이른 출근"],
        "adjacent_rest_days" => say["One duty between rest days", "휴일 사이의 단독 근무"],
        "min_rest" => say["Least rest between duties", "최소 휴양시간"],
        "succession" => say["Listed succession", "지정한 다이아 연결"],
        "max_working_days" => say["Most working days in a row", "최대 연속 근무일"],
        "min_working_days" => say["Fewest working days in a row", "최소 연속 근무일"],
        "hours_in_days" => say["Hours in a run of days", "기간 내 시간 합계"],
        "rest_after_overnight" => say["Rest days after an overnight duty", "숙박 근무 후 휴일"],
        "max_rest_block" => say["Most rest days in a row", "최대 연속 휴일"],
        "periodic_rest" => say["Regular long rest", "주기적인 긴 휴양"],
        "changed_succession" => say["Change from the roster in use", "현행 교번과 다른 연결"],
        _ => "",
    };
}
