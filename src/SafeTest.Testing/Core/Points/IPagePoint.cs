using SafeTest.Runtime;

namespace SafeTest.Core.Points;

/// <summary>A point whose guard is in a page's script, and in no assembly.</summary>
internal interface IPagePoint
{
    /// <summary>Returns once the test's open pages send the point's calls to the test. Throws if it is too late for that.</summary>
    /// <param name="test">The test.</param>
    /// <param name="changesBehaviour">False if the real member ran until now, and goes on running.</param>
    void Claim(TestScope test, bool changesBehaviour);
}
