namespace QuoteApp.Client;

/// <summary>The seam that the baselines need for their fakes.</summary>
public interface IQuotes
{
    Task<string> NextAsync();
}

public sealed class QuoteClient(HttpClient http) : IQuotes
{
    [Overridable]
    public Task<string> NextAsync() => http.GetStringAsync("api/quote");
}

public static class Authors
{
    public const string Unknown = "unknown";

    [Overridable]
    public static string Current => Unknown;
}
