namespace SafeTest.Core.Crashes;

/// <summary>An <see cref="ExpectedCrash{TException}"/> of any exception type.</summary>
internal interface IExpectedCrash
{
    /// <summary>Records the exception if it is of the expected type, and returns whether it is.</summary>
    bool Accept(Exception exception);

    Task WaitAsync();
}
