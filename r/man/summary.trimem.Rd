\name{summary.trimem}
\alias{summary.trimem}
\alias{coef.trimem}
\alias{logLik.trimem}
\alias{nobs.trimem}
\alias{plot.trimem}
\alias{print.summary.trimem}
\alias{print.trimem}
\title{Look at a Fit}
\description{A fit's estimates, in the table's own units, and a picture of its rows.}
\usage{
\method{print}{trimem}(x, ...)

\method{summary}{trimem}(object, ...)

\method{print}{summary.trimem}(x, digits = max(3, getOption("digits") - 3), ...)

\method{coef}{trimem}(object, ...)

\method{logLik}{trimem}(object, ...)

\method{nobs}{trimem}(object, ...)

\method{plot}{trimem}(x, ...)
}
\arguments{
\item{x, object}{A fit from \code{\link{trimem}} or \code{\link{read_trimem}}, or its summary.}
\item{digits}{The number of significant digits.}
\item{...}{For \code{plot}, graphical parameters.}
}
\details{
\code{print} shows the command line's summary. \code{plot} draws clusters on their two columns, or on the principal components of the ranks of more, and a
response against its one selected column or its fitted values. Colours are components, and crosses are the rows set aside.

\code{logLik} and \code{nobs} cover the rows that were kept. Two fits may keep different rows, so compare them by
\code{\link{AIC}} only with \code{trim = 0}. \code{df} counts the estimates, however much they were shrunk.
For clusters it is \code{NA}, as their covariances are not listed.
}
\value{
\code{coef} gives the intercept and the selected columns' coefficients, or the means of clusters: a vector for one
regression, and otherwise a matrix with a column for each component.

The \code{coefficients} of \code{summary} are a matrix for each component, with standard errors that take the selected
columns as given and, after a bootstrap, 95\% intervals.
}
\examples{
summary(trimem(stack.loss ~ ., data = stackloss))
}
