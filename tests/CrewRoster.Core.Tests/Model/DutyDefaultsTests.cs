using CrewRoster.Core.Model;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Model;

public class DutyDefaultsTests
{
    [Theory]
    [InlineData("6:00", "22:00", "16:00", "0:00", 1)]
    [InlineData("5:59", "22:01", "16:02", "0:02", 1)]
    [InlineData("16:00", "24:00", "8:00", "2:00", 1)]
    [InlineData("16:00", "0:00", "8:00", "2:00", 1)]
    [InlineData("16:00", "24:01", "8:01", "2:01", 2)]
    [InlineData("19:00", "3:30", "8:30", "5:30", 2)]
    [InlineData("9:00", "9:00", "24:00", "8:00", 2)]
    [InlineData("23:00", "49:00", "26:00", "10:00", 3)]
    public void Absent_fields_follow_from_the_times(string on, string off, string work, string night, int days)
    {
        var duty = Duty("a", on, off);

        Assert.Equal((work, work, night, days),
            (Words.Hours(duty.Work), Words.Hours(duty.Paid), Words.Hours(duty.Night), duty.Days));
    }

    [Fact]
    public void Paid_time_follows_the_work_given() => Assert.Equal(400, DutyDefaults.Complete("a", 0, 600, work: 400).Paid);
}
