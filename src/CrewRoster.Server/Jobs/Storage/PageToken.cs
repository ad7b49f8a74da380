using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>The last job of a page. Later pages hold only older jobs, whatever is added or deleted meanwhile.</summary>
internal sealed record PageToken(long CreatedAt, string Id)
{
    /// <summary>Null when the text is not a token. An empty one starts at the newest job.</summary>
    public static PageToken? Parse(string text)
    {
        if (text.Length == 0)
        {
            return new PageToken(long.MaxValue, "");
        }

        return Base64Url.IsValid(text)
            && Encoding.UTF8.GetString(Base64Url.DecodeFromChars(text)).Split(' ') is [var time, var id]
            && long.TryParse(time, CultureInfo.InvariantCulture, out var createdAt)
            && JobId.IsWellFormed(id)
                ? new PageToken(createdAt, id)
                : null;
    }

    public override string ToString() => Base64Url.EncodeToString(Encoding.UTF8.GetBytes($"{CreatedAt} {Id}"));
}
