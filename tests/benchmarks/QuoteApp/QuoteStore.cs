using QuoteApp.Client;

namespace QuoteApp;

public sealed class QuoteStore : IQuotes
{
    [Overridable]
    public Task<string> NextAsync() => Task.FromResult("The real quote");
}
