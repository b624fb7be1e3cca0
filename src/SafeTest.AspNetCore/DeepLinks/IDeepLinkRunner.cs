namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The part of deep links that needs the tests' own libraries. It is loaded with them.</summary>
internal interface IDeepLinkRunner
{
    /// <summary>A key and a label for each data row. Empty for a test without parameters.</summary>
    IReadOnlyList<(string Key, string Label)> Rows(Type testClass, string method);

    Task<DeepLinkSession> StartAsync(Type testClass, string method, int? row, Uri address, IServiceProvider services);
}
