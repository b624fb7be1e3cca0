namespace Crew.Services;

public sealed record Briefing(string Weather, string Tide, string Traffic);

/// <summary>Joins three feeds, and asks again of one that fails.</summary>
public sealed class Briefings
{
    private const int Attempts = 3;

    public async Task<Briefing> LoadAsync()
    {
        var feeds = await Task.WhenAll(WithRetryAsync("weather"), WithRetryAsync("tide"), WithRetryAsync("traffic"));
        return new Briefing(feeds[0], feeds[1], feeds[2]);
    }

    private async Task<string> WithRetryAsync(string feed)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await ReadFeedAsync(feed);
            }
            catch (HttpRequestException) when (attempt < Attempts)
            {
            }
        }
    }

    [Overridable]
    private Task<string> ReadFeedAsync(string feed) => Task.FromResult(feed switch
    {
        "weather" => "Clear, 14 °C",
        "tide" => "High at 16:40",
        _ => "3 arrivals",
    });
}
